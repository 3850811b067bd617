import { type Command, InvalidArgumentError, Option } from "commander";

export function wholeNumber(text: string): number {
  if (/^-?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

export const collect =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, parse(text)];

export const json = (): Option => new Option("--json", "print one JSON document, and nothing else");
export const force = (): Option => new Option("--force", "overwrite files that are in the way");

export function addCommand(program: Command, name: string, description: string, examples: readonly string[]): Command {
  return program
    .command(name)
    .description(description)
    .addHelpText("after", `\nExamples:\n${examples.map((example) => `  byparts ${name} ${example}`).join("\n")}`);
}
