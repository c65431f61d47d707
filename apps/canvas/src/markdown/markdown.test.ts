import { expect, test } from "vitest";
import { safeLink } from "./safe-link.ts";
import { worthParsing } from "./worth-parsing.ts";

const OWN = "https://fleet.example";

test.each(["https://docs.example/a?b#c", "http://docs.example/", "mailto:ada@docs.example"])("%s is a link", (href) => {
  expect(safeLink(href, OWN)).toBe(href);
});

test.each([
  "javascript:alert(1)",
  " JaVa\nScript:alert(1)",
  "data:text/html,<b>",
  "file:///notes.txt",
  "/workspaces",
  "//docs.example",
  "https://FLEET.example:443/#code=1",
  "https://fleet.example@docs.example/",
  undefined,
])("%j is not", (href) => {
  expect(safeLink(href, OWN)).toBeNull();
});

test("a long report is parsed, and a text made to stall the parser is not", () => {
  expect(worthParsing("- A **finding** with [a source](https://docs.example/)\n  - and a detail\n".repeat(300))).toBe(
    true,
  );
  for (const text of ["[".repeat(9000), "*a ".repeat(9000), "> ".repeat(200), "1. ".repeat(200), "a".repeat(60_000)]) {
    expect(worthParsing(text)).toBe(false);
  }
});
