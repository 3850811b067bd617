/** Operators and families, laid out for a terminal. */
import { formatRational, isZero, type Rational, toDouble } from "../generator/exact/rational.js";
import type { Family } from "../generator/family/family.js";
import type { Certified } from "../generator/operator/types.js";
import { table } from "./terminal.js";

const TITLES = { d1: "First derivative", d2: "Second derivative", interpolation: "2:1 interpolation, fine to coarse" };

/** Fractions longer than this are shown as decimals. */
const LONGEST_FRACTION = 30;

export function showOperator(operator: Certified, columns = 120): string {
  const { certificate, provenance } = operator;
  const parts: [string, readonly (readonly Rational[])[]][] = [
    ["Norm H", [operator.norm]],
    ["Boundary rows", operator.boundaryRows],
    ["Interior stencil", [operator.interior]],
  ];
  if (operator.kind === "d2") parts.push(["Boundary derivative s", [operator.boundaryDerivative]]);
  const parameters = Object.entries(provenance.parameters ?? {}).map(
    ([name, value]) => `${name} = ${formatRational(value)}`,
  );
  const degrees = Object.entries(certificate.exactDegree).map(([part, degree]) => `${inWords(part)} ${degree}`);
  const constants = Object.entries(certificate.borrowing ?? {}).map(
    ([name, value]) => `borrowing constant ${name} = ${toDouble(value)}`,
  );
  return [
    `${TITLES[operator.kind]}, order ${operator.order}. ${provenance.source}.\n`,
    ...parts.map(([title, rows]) => showMatrix(title, rows, columns)),
    ...(parameters.length > 0 ? [`Free parameters\n${bulleted(parameters)}`] : []),
    `Certified on every grid of ${certificate.minPoints} or more points\n${bulleted([
      ...certificate.properties,
      `exact to degree: ${degrees.join(", ")}`,
      ...constants,
      ...(isZero(certificate.residual) ? [] : [`largest residual ${toDouble(certificate.residual).toExponential(1)}`]),
    ])}`,
  ].join("\n");
}

const inWords = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
const bulleted = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

/** A matrix too wide for the terminal is shown a few columns at a time. */
function showMatrix(title: string, rows: readonly (readonly Rational[])[], columns: number): string {
  const isShort = rows.flat().every((entry) => formatRational(entry).length <= LONGEST_FRACTION);
  const cells = rows.map((row) => row.map((entry) => (isShort ? formatRational(entry) : toDouble(entry).toFixed(10))));
  const count = Math.max(...cells.map((row) => row.length));
  const label = (row: number): string => (rows.length > 1 ? `  ${row}:` : "");
  const slice = (from: number, to: number): string =>
    table(cells.flatMap((row, at) => (row.length > from ? [[label(at), ...row.slice(from, to)]] : [])));
  const fits = (from: number, to: number): boolean =>
    slice(from, to)
      .split("\n")
      .every((line) => line.length <= columns);

  let text = `${title}${isShort ? "" : " (rounded; --json has the fractions)"}\n`;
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
