/** The operator file, format 1. Published tables without a `format` key have the same shape and are read too. */
import { type CertifyOptions, certify } from "../certify.js";
import { NoOperatorError } from "../errors.js";
import { DIGITS } from "../exact/digits.js";
import { formatDecimal, formatRational, isZero, type Rational, toDouble } from "../exact/rational.js";
import { coefficientsOf, mapCoefficients, uncertified } from "./coefficients.js";
import { digitsOf } from "./precision.js";
import { claimsSchema, FORMAT, operatorOf, parsed } from "./schema.js";
import type { Certified, Operator, Provenance } from "./types.js";

/** An operator as JSON. Every coefficient is a string. */
export type OperatorFile = Readonly<Record<string, unknown>>;

const MOST_PLACES = 200;

export function toOperatorFile(operator: Certified): OperatorFile {
  const { certificate, provenance } = operator;
  const { kind, order, digits, ...coefficients } = uncertified(operator);
  const text = (value: Rational): string =>
    digits === undefined ? formatRational(value) : formatDecimal(value, MOST_PLACES);
  return {
    format: FORMAT,
    kind,
    order,
    ...mapCoefficients(provenance, formatRational),
    exact: isZero(certificate.residual) && digits === undefined,
    ...(digits !== undefined && { digits, residual: toDouble(certificate.residual).toExponential(1) }),
    exactDegree: certificate.exactDegree,
    minPoints: certificate.minPoints,
    ...(certificate.borrowing && { borrowing: mapCoefficients(certificate.borrowing, formatRational) }),
    ...mapCoefficients(coefficients, text),
    ...(operator.kind === "interpolation" && { ratio: (operator.ratio ?? [2, 1]).join(":") }),
  };
}

export interface FileContents {
  /** It has `digits` if its numbers look rounded. */
  readonly operator: Operator;
  readonly provenance: Provenance;
  readonly exactDegree?: Readonly<Record<string, number>>;
  readonly borrowing?: Readonly<Record<string, Rational>>;
}

/** Formulas are compared with their values to a finite precision, however exact the coefficients are. */
const hasFormulas = (operator: Operator): boolean => operator.kind === "element" && operator.space !== undefined;

/** @throws InputError if the JSON does not have the shape of an operator. */
export function readOperatorFile(json: unknown): FileContents {
  const { format, exactDegree, borrowing, ...provenance } = parsed(claimsSchema, json);
  const operator = operatorOf(json);
  const texts = coefficientsOf(operator).map(
    ({ path }) => `${path.reduce((part, step) => (part as OperatorFile)[step], json)}`,
  );
  const digits = digitsOf(texts) ?? (hasFormulas(operator) ? DIGITS : undefined);
  return { operator: { ...operator, digits }, provenance, exactDegree, borrowing };
}

/** Long decimals may be exact all the same, so that is tried first. */
export function certifyAsWritten<T extends Operator>(operator: T, options: CertifyOptions): Certified<T> {
  if (operator.digits === undefined || hasFormulas(operator)) return certify(operator, options);
  try {
    return certify({ ...operator, digits: undefined }, options);
  } catch (error) {
    if (error instanceof NoOperatorError) return certify(operator, options);
    throw error;
  }
}

/**
 * Reads an operator from parsed JSON and certifies it afresh: the file's own constants are not trusted.
 * A table of long decimals that is not exact is checked to the digits that it has.
 */
export function fromOperatorFile(json: unknown): Certified {
  const { operator, provenance } = readOperatorFile(json);
  return certifyAsWritten(operator, { provenance });
}
