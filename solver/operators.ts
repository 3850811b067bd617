/** The compiled operators that the solver reads coefficients of, by kind. */
import type { CompiledOperator as Compiled, OperatorSet as Shipped } from "../generated/src/index.js";

type Rows = readonly (readonly number[])[];
type Common<K extends string> = Omit<Compiled<K>, "interior" | "boundaryRows">;

interface ByKind {
  d1: Compiled<"d1">;
  d2: Compiled<"d2"> & { readonly boundaryDerivative?: readonly number[] };
  interpolation: Compiled<"interpolation">;
  d2var: Common<"d2var"> & {
    readonly boundaryBlock: readonly Rows[];
    readonly interior: Rows;
    readonly borrowingPoints: number;
    readonly firstDerivative?: { readonly boundaryRows: Rows; readonly interior: readonly number[] };
  };
  glue: Common<"glue"> & { readonly boundaryRows: Rows; readonly interior: Rows };
  element: Common<"element"> & {
    readonly interval: readonly number[];
    readonly nodes: readonly number[];
    readonly d1: Rows;
  };
}

export type CompiledOperator<K extends keyof ByKind> = ByKind[K];

export interface OperatorSet extends Shipped {
  readonly d2var?: CompiledOperator<"d2var">;
  readonly glue?: CompiledOperator<"glue">;
}
