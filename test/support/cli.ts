import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { runCommandLine } from "../../cli/program.js";

export async function byparts(...args) {
  const output = { out: "", err: "" };
  const terminal = { out: (text) => (output.out += text), err: (text) => (output.err += text) };
  return { status: await runCommandLine(args, terminal), ...output };
}

/** A folder that lasts for one test. The result gives the path of a file in it, and writes the file if given contents. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "byparts-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name, contents = undefined) => {
    if (contents !== undefined) writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
}

/** A refusal prints no result, and one or two lines that name the cause. */
export function expectRefusal({ status, out, err }, expectedStatus, cause) {
  expect(err).toMatch(cause);
  expect(status).toBe(expectedStatus);
  expect(out).toBe("");
  expect(err.trimEnd().split("\n").length).toBeLessThanOrEqual(2);
}

/** What a command that must succeed prints with --json. */
export async function jsonOf(...args) {
  const { out, err } = await byparts(...args, "--json");
  expect(err).toBe("");
  return JSON.parse(out);
}
