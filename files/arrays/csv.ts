/** Tables of numbers, as programs and spreadsheets save them. */
import Papa from "papaparse";
import { FileError, quoted } from "../errors.js";
import { parseNumber } from "../text.js";

export interface Table {
  /** The heading of each column, if there is one. */
  readonly header?: readonly string[];
  readonly rows: readonly (readonly number[])[];
  /** Where each row stands in the file. */
  readonly lines: readonly number[];
}

/**
 * Tabs, semicolons, commas or blanks part the cells; beside any but commas, a comma is a decimal comma. Titles and a
 * header may stand above the numbers, and lines that start with # anywhere.
 */
export function parseTable(text: string): Table {
  const lines = text.split("\n").flatMap((line, at) => (/[^\s,;"]/.test(line) ? [{ number: at + 1, line }] : []));
  const isComment = ({ line }: { line: string }): boolean => /^\s*#/.test(line);
  const split = splitterFor(lines.findLast((line) => !isComment(line))?.line ?? "");
  const all = lines.map((line) => ({ ...line, cells: split(line.line.replace(/^\s*#/, "")) }));
  const width = all.findLast((row) => !isComment(row))?.cells.length;

  // A row of full width that has a number in it is data, so a slip in the first row cannot pass for a header.
  const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell)) || /^[+-]?(?:nan|inf)/i.test(cell);
  const first = all.findIndex(
    (row) => !isComment(row) && (row.cells.length === width ? row.cells.some(isNumber) : isNumber(row.cells[0])),
  );
  if (first < 0) throw new FileError("it has no rows of numbers. Check the file.");
  const data = all.slice(first).filter((row) => !isComment(row));
  const header = all.slice(0, first).findLast(({ cells }) => cells.length === width)?.cells;

  const rows = data.map(({ number, cells }) => {
    if (cells.length !== data[0].cells.length) {
      throw new FileError(
        `line ${number}: it has ${cells.length} cell(s), and line ${data[0].number} has ${data[0].cells.length}. Make the rows alike.`,
      );
    }
    return cells.map((cell, column) => {
      const value = parseNumber(cell);
      if (!Number.isNaN(value)) return value;
      throw new FileError(
        `line ${number}: ${quoted(cell)} in column ${column + 1} is not a finite number. Correct it.`,
      );
    });
  });
  const [comma, point] = [",", "."].map((mark) => data.find(({ cells }) => cells.some((cell) => cell.includes(mark))));
  if (comma && point) {
    throw new FileError(
      `line ${comma.number} has a comma in a number, and line ${point.number} a point. Use one decimal mark, and none for thousands.`,
    );
  }
  return { header, rows, lines: data.map(({ number }) => number) };
}

function splitterFor(sample: string): (line: string) => string[] {
  const bare = sample.replace(/"[^"]*"/g, "0").trim();
  const delimiter = [";", "\t"].find((mark) => bare.includes(mark)) ?? (/[^\s,] +[^\s,]/.test(bare) ? " " : ",");
  return (line) => {
    const tidy = delimiter === " " ? line.trim().replace(/\s+/g, " ") : line;
    const cells = tidy.includes('"') ? Papa.parse<string[]>(tidy, { delimiter }).data[0] : tidy.split(delimiter);
    const trimmed = cells.map((cell) => cell.trim());
    return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
  };
}

/** Numbers keep all their digits. A heading that a spreadsheet would take for a formula gets an apostrophe. */
export function encodeCsv(header: readonly string[], columns: readonly ArrayLike<number>[]): string {
  const rows = Array.from(columns[0], (_, row) => `${columns.map((column) => column[row]).join(",")}\n`);
  return `${Papa.unparse([[...header]], { escapeFormulae: /^[=+\-@\t\r]/ })}\n${rows.join("")}`;
}
