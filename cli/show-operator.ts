/** Operators and families, laid out for a terminal. */
import { longest, range } from "../generator/arrays.js";
import {
  formatRational,
  isRational,
  type Rational,
  type Rows,
  toDouble,
  withoutTrailingZeros,
  ZERO,
} from "../generator/exact/rational.js";
import type { Family } from "../generator/family/family.js";
import { mapCoefficients, uncertified } from "../generator/operator/coefficients.js";
import type { Certified, Kind } from "../generator/operator/types.js";
import type { Report } from "../generator/verify/verify.js";
import { table } from "./terminal.js";

const TITLES: Readonly<Record<Kind, string>> = {
  d1: "First derivative",
  d1block: "First derivative with a block norm",
  d2: "Second derivative",
  d2var: "Second derivative with a variable coefficient",
  d3: "Third derivative",
  d4: "Fourth derivative",
  upwind: "Upwind pair",
  dissipation: "Artificial dissipation",
  periodic: "Periodic stencil",
  interpolation: "Interpolation, fine to coarse",
  glue: "Glue projection",
  junction: "T-junction operator",
  delta: "Discrete delta",
  element: "Element",
};

/** The headings that are not just the name of the field in words. */
const HEADINGS: Readonly<Record<string, string>> = {
  norm: "Norm H",
  normBlock: "Corner of the norm H",
  interior: "Interior stencil",
  boundaryRowsMinus: "Boundary rows of D₋",
  boundaryDerivative: "Boundary derivative s",
  boundaryDerivative2: "Boundary second derivative s₂",
  boundaryDerivative3: "Boundary third derivative s₃",
  d1: "First derivative D1",
  d2: "Second derivative D2",
  left: "Value at the left end",
  right: "Value at the right end",
};

/** Fractions longer than this are shown as decimals. */
const LONGEST_FRACTION = 30;

export function showOperator(operator: Certified, columns = 120): string {
  const { certificate, provenance, kind, order } = operator;
  const details = [
    kind === "element" ? `${operator.nodes.length} nodes` : `order ${order}`,
    ...(operator.kind === "interpolation" ? [`ratio ${(operator.ratio ?? [2, 1]).join(":")}`] : []),
    ...(operator.kind === "periodic" ? [`derivative ${operator.derivative}`] : []),
  ];
  const parameters = Object.entries(provenance.parameters ?? {}).map(([name, value]) => `${name} = ${shown(value)}`);
  const grids = ["element", "junction", "delta"].includes(kind)
    ? ""
    : ` on every grid of ${certificate.minPoints} or more points`;
  return [
    `${TITLES[kind]}, ${details.join(", ")}. ${provenance.source}.\n`,
    ...matricesOf(uncertified(operator)).map(([title, rows]) => showMatrix(title, rows, columns)),
    ...(parameters.length > 0 ? [`Free parameters\n${bulleted(parameters)}`] : []),
    `Certified${grids}\n${bulleted(findings(mapCoefficients(certificate, toDouble)))}`,
  ].join("\n");
}

const isShort = (value: Rational): boolean => formatRational(value).length <= LONGEST_FRACTION;
const shown = (value: Rational): string => (isShort(value) ? formatRational(value) : `${toDouble(value)}…`);

/** Each list or matrix of coefficients, under its heading. The corner of M(b) has a matrix for each value of b. */
function matricesOf(fields: object, prefix = ""): [string, Rows][] {
  return Object.entries(fields).flatMap(([key, part]): [string, Rows][] => {
    if (key === "firstDerivative" && part) return matricesOf(part, "Its first derivative: ");
    if (!Array.isArray(part) || !part.flat(2).some(isRational)) return [];
    if (key === "boundaryBlock") {
      const block: Rows[] = part;
      return range(longest(block.flat())).map((k) => [
        `Corner of M(b), the factor of b[${k}]`,
        block.map((row) => withoutTrailingZeros(row.map((entry) => entry[k] ?? ZERO))),
      ]);
    }
    return [
      [prefix + (HEADINGS[key] ?? key[0].toUpperCase() + inWords(key.slice(1))), isRational(part[0]) ? [part] : part],
    ];
  });
}

/** What the checker found, a line each. */
export function findings({ properties = [], exactDegree = {}, borrowing = {}, residual }: Partial<Report>): string[] {
  const degrees = Object.entries(exactDegree).map(([part, degree]) => `${inWords(part)} ${degree}`);
  return [
    ...properties,
    ...(degrees.length > 0 ? [`exact to degree: ${degrees.join(", ")}`] : []),
    ...Object.entries(borrowing).map(([name, value]) => `borrowing constant ${name} = ${value}`),
    ...(residual ? [`largest residual ${residual.toExponential(1)}`] : []),
  ];
}

const inWords = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
export const bulleted = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

/** A matrix too wide for the terminal is shown a few columns at a time. */
function showMatrix(title: string, rows: Rows, columns: number): string {
  const areShort = rows.flat().every(isShort);
  const cells = rows.map((row) => row.map((entry) => (areShort ? formatRational(entry) : toDouble(entry).toFixed(10))));
  const count = Math.max(...cells.map((row) => row.length));
  const label = (row: number): string => (rows.length > 1 ? `  ${row}:` : "");
  const slice = (from: number, to: number): string =>
    table(cells.flatMap((row, at) => (row.length > from ? [[label(at), ...row.slice(from, to)]] : [])));
  const fits = (from: number, to: number): boolean =>
    slice(from, to)
      .split("\n")
      .every((line) => line.length <= columns);

  let text = `${title}${areShort ? "" : " (rounded; --json has all digits)"}\n`;
  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && fits(from, to + 1)) to++;
    text += (to - from < count ? `  from column ${from}\n` : "") + slice(from, to);
  }
  return text;
}

/** Each unknown of a family in terms of its free parameters. */
export function familyEntries(family: Family<unknown>): Record<string, string> {
  return Object.fromEntries(family.unknowns.map((name) => [name, family.entry(name).toString()]));
}

export function showFamily(family: Family<unknown>): string {
  const { title, parameters } = family;
  const freedom =
    parameters.length === 0 ? "no free parameter" : `${parameters.length} free parameter(s): ${parameters.join(", ")}`;
  const entries = Object.entries(familyEntries(family)).filter(([name]) => !parameters.includes(name));
  return `The ${title} has ${freedom}.\n\n${table(
    entries.map(([name, value]) => [name, `= ${value}`]),
    2,
  )}`;
}
