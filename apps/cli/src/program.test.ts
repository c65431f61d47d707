import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { program } from "./program.ts";

const withDescendants = (command, path) => [
  [path, command],
  ...command.commands.flatMap((child) => withDescendants(child, `${path} ${child.name()}`)),
];

test.each(withDescendants(program, "flotilla"))("the help of `%s` has an example of it", (path, command) => {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  expect(help.split("\nExamples:\n")[1]).toContain(path);
});

test("the manual names every command", () => {
  const manual = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  expect(
    program.commands.map((command) => command.name()).filter((name) => !manual.includes(`flotilla ${name}`)),
  ).toEqual([]);
});
