import { existsSync } from "node:fs";
import type { FamilyKind } from "../../generator/catalogue/catalogue.js";
import type { Request } from "../../generator/catalogue/request.js";
import { derive, deriveFamily } from "../../generator/derive.js";
import { InputError } from "../../generator/errors.js";
import { parseRational, type Rational } from "../../generator/exact/rational.js";
import { entryName, parseEntry } from "../../generator/family/pins.js";
import { toOperatorFile } from "../../generator/operator/file.js";
import { formatJson } from "../../generator/operator/json.js";
import { readText, requireVacant, writeAtomically } from "../files.js";
import { familyEntries, showFamily, showOperator } from "../show-operator.js";
import { type Terminal, withProgress } from "../terminal.js";

interface Options extends Omit<Request, "pins"> {
  readonly pin?: readonly string[];
  readonly family?: boolean;
  readonly json?: boolean;
  readonly out?: string;
  readonly force?: boolean;
}

export async function deriveCommand(kind: FamilyKind, options: Options, terminal: Terminal): Promise<void> {
  const { pin = [], family: wholeFamily, json, out, force, ...shape } = options;
  const request = { ...shape, pins: pinsFrom(pin) };
  if (wholeFamily) {
    const family = await withProgress(terminal, "Solving", (onProgress) =>
      deriveFamily(kind, { ...request, onProgress }),
    );
    terminal.out(
      json ? formatJson({ parameters: family.parameters, entries: familyEntries(family) }) : showFamily(family),
    );
    return;
  }

  const operator = await withProgress(terminal, "Deriving", (onProgress) => derive(kind, { ...request, onProgress }));
  const file = formatJson(toOperatorFile(operator));
  if (out === undefined) {
    terminal.out(json ? file : showOperator(operator, terminal.columns));
    return;
  }
  if (existsSync(out) && !["", file].includes(readText(out))) requireVacant(out, force);
  writeAtomically(out, file);
  terminal.out(`Wrote ${out}.\n`);
}

function pinsFrom(texts: readonly string[]): Record<string, Rational> {
  const pins: Record<string, Rational> = {};
  for (const text of texts) {
    const [entry, number, ...rest] = text.split("=");
    if (number === undefined || rest.length > 0)
      throw new InputError(`The pin "${text}" is malformed. Write it like 'Q[4,5]=7/10'.`);
    const { symbol, indices } = parseEntry(entry);
    const [name, value] = [entryName(symbol, indices), parseRational(number)];
    if (pins[name]?.equals(value) === false)
      throw new InputError(`${name} is pinned to two contradictory values. Keep one.`);
    pins[name] = value;
  }
  return pins;
}
