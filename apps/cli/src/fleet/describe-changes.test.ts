import { expect, test } from "vitest";
import { describeChange } from "./describe-changes.ts";

const fieldLines = (from: unknown, to: unknown): string[] =>
  describeChange({ action: "update", kind: "workspace", name: "A", fields: [{ field: "f", from, to }] }).slice(1);

test("a short value is shown whole, and a long text by the lines that differ", () => {
  expect(fieldLines(null, "2")).toEqual(['    f: none -> "2"']);
  const same = "A line that both texts have.\n".repeat(3);
  expect(fieldLines(`${same}old\n${same}`, `${same}new\nnewer\n${same}`)).toEqual([
    "    f:",
    "      - old",
    "      + new",
    "      + newer",
  ]);
});

test("a change far into a long line can be seen, and many lines are counted", () => {
  const start = "word ".repeat(100);
  expect(fieldLines(`${start}red`, `${start}blue`).slice(1)).toEqual([
    `      - …${"word ".repeat(6)}red`,
    `      + …${"word ".repeat(6)}blue`,
  ]);
  expect(fieldLines(null, Array(100).fill("line").join("\n")).at(-1)).toBe("      + … and 88 more lines");
});

test("nobody's text acts on the terminal, or forges a line", () => {
  const evil = "a\u001b[2J\u009b\u202e\r\n- workspace B";
  const fields = [evil, evil.repeat(9)].map((from) => ({ field: evil, from, to: null }));
  const lines = describeChange({ action: "update", kind: "file", name: evil, workspace: evil, fields });
  expect(lines.filter((line) => /[\p{Cc}\u202e]/u.test(line) || line.startsWith("-"))).toEqual([]);
  expect(lines[0]).toMatch(/^~ file a \[2J/);
});
