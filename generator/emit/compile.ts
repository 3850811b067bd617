/** Operators as the plain values that `byparts/kernels` and `byparts/solver` take, made in memory. */
import { InputError } from "../errors.js";
import { type Rational, toDouble } from "../exact/rational.js";
import { lower } from "../ir/lower.js";
import { parametersOf, signatureOf } from "../ir/traverse.js";
import type { Kernel } from "../ir/types.js";
import type { Certified, InterpolationPairs, Kind, Operator, OperatorSet } from "../operator/types.js";
import { printTypeScript } from "./typescript.js";
import { assembleWasm } from "./wasm.js";

/** The version of the calling convention. A runtime runs operators of its own version and of all earlier ones. */
export const ABI = 1;

/** All of a compiled operator but its functions. It matches `CompiledOperator` of the emitted runtime. */
export interface Description<K extends Kind = Kind> {
  readonly abi: number;
  readonly kind: K;
  readonly order: number;
  readonly minPoints: number;
  readonly source: string;
  readonly exactDegree: Readonly<Record<string, number>>;
  readonly norm: readonly number[];
  readonly boundaryRows: readonly (readonly number[])[];
  readonly interior: readonly number[];
  readonly boundaryDerivative?: readonly number[];
  readonly borrowing?: Readonly<Record<string, number>>;
  readonly wasm: string;
}

export interface CompiledOperator<K extends Kind = Kind> extends Description<K> {
  readonly kernels: Readonly<
    Record<string, { readonly parameters: readonly string[]; readonly run: (...args: never[]) => void }>
  >;
}

export interface CompiledSet {
  readonly order: number;
  readonly variant: string;
  readonly d1: CompiledOperator<"d1">;
  readonly d2: CompiledOperator<"d2">;
  readonly interpolation?: InterpolationPairs<CompiledOperator<"interpolation">>;
}

/** The kernels of an operator, and its coefficients rounded to doubles. */
export async function translate<T extends Operator>(
  certified: Certified<T>,
): Promise<{ kernels: Kernel[]; description: Description<T["kind"]> }> {
  const operator: Certified = certified;
  const { certificate, provenance } = operator;
  if (!certificate) throw new InputError("Only a certified operator has kernels. Pass it through certify() first.");
  const doubles = (row: readonly Rational[]): number[] => row.map(toDouble);
  const kernels = lower(operator);
  const borrowing = Object.entries(certificate.borrowing ?? {}).map(([name, value]) => [name, toDouble(value)]);
  const description = {
    abi: ABI,
    kind: operator.kind,
    order: operator.order,
    minPoints: certificate.minPoints,
    source: provenance.source,
    exactDegree: certificate.exactDegree,
    norm: doubles(operator.norm),
    boundaryRows: operator.boundaryRows.map(doubles),
    interior: doubles(operator.interior),
    ...(operator.kind === "d2" && { boundaryDerivative: doubles(operator.boundaryDerivative) }),
    ...(borrowing.length > 0 && { borrowing: Object.fromEntries(borrowing) }),
    wasm: await assembleWasm(kernels),
  };
  return { kernels, description };
}

/** The same kernels that `emitPackage` writes, ready to run without touching the disk. */
export async function compile<T extends Operator>(operator: Certified<T>): Promise<CompiledOperator<T["kind"]>> {
  const { kernels, description } = await translate(operator);
  const functions = kernels.map((kernel) => {
    const parameters = parametersOf(signatureOf(kernel));
    return [kernel.name, { parameters, run: new Function(...parameters, printTypeScript(kernel)) }];
  });
  return { ...description, kernels: Object.fromEntries(functions) };
}

export async function compileSet({ order, variant, d1, d2, interpolation }: OperatorSet): Promise<CompiledSet> {
  const derivatives = { order, variant, d1: await compile(d1), d2: await compile(d2) };
  if (!interpolation) return derivatives;
  return {
    ...derivatives,
    interpolation: {
      traditional: await compile(interpolation.traditional),
      goodC2f: await compile(interpolation.goodC2f),
      goodF2c: await compile(interpolation.goodF2c),
    },
  };
}
