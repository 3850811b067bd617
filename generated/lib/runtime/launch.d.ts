import type { Arguments, Box, CompiledOperator, GridOptions, KernelModule } from "./types.js";
export interface Layout {
    readonly shape: readonly number[];
    readonly strides: readonly number[];
    /** The elements from the first node to the last. */
    readonly length: number;
}
export declare function layoutOf(shape: readonly number[], given?: readonly number[]): Layout;
export declare function spacingOf({ spacing }: GridOptions, axis: number): number;
export declare function requirePoints(operator: Pick<CompiledOperator, "kind" | "order" | "minPoints">, points: number, axis: number): void;
export declare function requireArray(name: string, array: Float64Array, layout: Layout): void;
export declare function requireApart(dest: Float64Array, destLayout: Layout, src: Float64Array, srcLayout: Layout): void;
export declare function boxOf({ box }: Pick<GridOptions, "box">, { shape }: Layout): Box;
export interface Launch {
    readonly dest: Layout;
    readonly src: Layout;
    readonly box: Box;
    /** The operator's axis. Kernels know only x and y, so z is run as y with the two exchanged. */
    readonly axis: number;
}
export declare function launch(operator: KernelModule, kernel: string, options: GridOptions, where: Launch, args: Arguments): void;
