import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const matches = (pattern) =>
  pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(pattern)].map(([, text], at) => [page, at + 1, text]),
  );

/** An example that reads or writes the user's files cannot run on its own. */
const examples = matches(/```js\n(import .*?)```/gs).filter(([, , code]) => !code.includes("byparts/files"));

it.each(examples)("%s: example %i runs", async (_page, _number, code) => {
  const folder = mkdtempSync(resolve("test/example-"));
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => {
    log.mockRestore();
    rmSync(folder, { recursive: true });
  });
  writeFileSync(join(folder, "example.js"), code);
  await import(join(folder, "example.js"));
  expect(log.mock.calls.flat(2).filter((value) => value === undefined || Number.isNaN(value))).toEqual([]);
});

it("links only to pages and pictures that exist", () => {
  const links = matches(/\]\((?!https?:)([^)#]+)[^)]*\)/g);
  expect(links.filter(([page, , target]) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
