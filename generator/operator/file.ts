/** The operator file, format 1. Published tables without a `format` key have the same shape and are read too. */
import { z } from "zod";
import { certify } from "../certify.js";
import { InputError, NoOperatorError } from "../errors.js";
import { formatRational, isZero, parseRational, type Rational, toDouble } from "../exact/rational.js";
import type { Certified, Operator } from "./types.js";

const FORMAT = 1;

/** Decimals of fewer digits are taken at their word: nobody rounds a table that coarsely and means it to be used. */
const LEAST_ROUNDED_DIGITS = 10;

/** An operator as JSON. Every coefficient is a string. */
export type OperatorFile = Readonly<Record<string, unknown>>;

export function toOperatorFile(operator: Certified): OperatorFile {
  const { certificate, provenance, digits } = operator;
  const strings = (row: readonly Rational[]): string[] => row.map(formatRational);
  const named = (values: Readonly<Record<string, Rational>>): Record<string, string> =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, formatRational(value)]));
  return {
    format: FORMAT,
    kind: operator.kind,
    order: operator.order,
    ...provenance,
    ...(provenance.parameters && { parameters: named(provenance.parameters) }),
    exact: isZero(certificate.residual),
    ...(digits !== undefined && { digits, residual: toDouble(certificate.residual).toExponential(1) }),
    exactDegree: certificate.exactDegree,
    minPoints: certificate.minPoints,
    ...(certificate.borrowing && { borrowing: named(certificate.borrowing) }),
    norm: strings(operator.norm),
    boundaryRows: operator.boundaryRows.map(strings),
    interior: strings(operator.interior),
    ...(operator.kind === "d2" && { boundaryDerivative: strings(operator.boundaryDerivative) }),
  };
}

const coefficient = z.string("write every coefficient as a string").transform((text, context) => {
  try {
    return parseRational(text);
  } catch (error) {
    context.addIssue({ code: "custom", message: (error as Error).message.slice(0, -1) });
    return z.NEVER;
  }
});
const row = z.array(coefficient).min(1).max(400);
const common = {
  format: z.literal(FORMAT, `this version of byparts reads format ${FORMAT}; upgrade it`).optional(),
  order: z.int().min(1).max(100),
  digits: z.int().min(LEAST_ROUNDED_DIGITS).max(1000).optional(),
  source: z.string().default("Supplied by the user"),
  variant: z.string().optional(),
  command: z.string().optional(),
  parameters: z.record(z.string(), coefficient).optional(),
  nodes: z.undefined("non-uniform grids are not supported").optional(),
  norm: row,
  boundaryRows: z.array(row).min(1).max(100),
  interior: row.refine((stencil) => stencil.length % 2 === 1, "a centred stencil has an odd length"),
};
const schema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("d1"), ...common }),
  z.object({ kind: z.literal("d2"), ...common, boundaryDerivative: row }),
  z.object({ kind: z.literal("interpolation"), ...common }),
]);

/**
 * Reads an operator from parsed JSON and certifies it afresh: the file's own constants are not trusted.
 * A table of long decimals that is not exact is checked to the digits that it has.
 */
export function fromOperatorFile(json: unknown): Certified {
  const parsed = schema.safeParse(json);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(`This is not an operator file: ${z.core.toDotPath(path) || "top level"}: ${message}.`);
  }
  const { format, nodes, digits: stated, source, variant, command, parameters, ...coefficients } = parsed.data;
  const provenance = { source, variant, command, parameters };
  const operator: Operator = coefficients;
  const digits = decimalDigits(json, Object.keys(coefficients)) ?? stated;
  try {
    return certify(operator, { provenance });
  } catch (error) {
    if (!(error instanceof NoOperatorError) || digits === undefined) throw error;
    return certify({ ...operator, digits }, { provenance });
  }
}

/** The significant digits of the longest decimal under these keys, if there are enough to be a rounded value. */
function decimalDigits(json: unknown, keys: readonly string[]): number | undefined {
  const texts = keys.flatMap((key) => [(json as OperatorFile)[key]].flat(3)).map(String);
  const mantissas = texts.filter((text) => text.includes(".")).map((text) => text.split(/e/i)[0]);
  const digits = Math.max(0, ...mantissas.map((text) => text.replace(/\D/g, "").replace(/^0+/, "").length));
  return digits >= LEAST_ROUNDED_DIGITS ? digits : undefined;
}

/** JSON with each row of numbers on one line. */
export function formatJson(value: unknown, indent = ""): string {
  const text = (part: unknown, margin: string): string => {
    if (typeof part !== "object" || part === null) return JSON.stringify(part);
    const entries = Object.entries(part).filter(([, entry]) => entry !== undefined);
    const items = entries.map(
      ([key, entry]) => (Array.isArray(part) ? "" : `${JSON.stringify(key)}: `) + text(entry, `${margin}  `),
    );
    const [open, close] = Array.isArray(part) ? "[]" : "{}";
    const isFlat =
      entries.every(([, entry]) => typeof entry !== "object") && (Array.isArray(part) || entries.length < 4);
    return isFlat
      ? open + items.join(", ") + close
      : `${open}\n${margin}  ${items.join(`,\n${margin}  `)}\n${margin}${close}`;
  };
  return `${text(value, indent)}\n`;
}
