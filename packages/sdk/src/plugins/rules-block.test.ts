import { expect, test } from "vitest";
import { withRules } from "./rules-block.ts";

const encodings = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
const block = (name, body) => `<!-- flotilla-plugin:begin ${name} -->\n${body}\n<!-- flotilla-plugin:end ${name} -->`;

test.for(Object.keys(encodings))("a block takes the file's line ends and %s", (name) => {
  const encode = encodings[name];
  const expected = `# Mine\n\n${block("a", "é $& 😀\ntwo")}\n`.replaceAll("\n", "\r\n");
  expect(withRules(encode("# Mine\r\n"), "a", "é $& 😀\ntwo")).toEqual(encode(expected));
});

test("blocks come out in either order, and leave the same bytes", () => {
  const texts = ["", "no end", "one\n", "two\n\n", "dos\r\n", "mixed\r\nends\n", "mac\r", "stray\nend\r"];
  const files = Object.values(encodings).flatMap((encode) => texts.map(encode));
  for (const file of [...files, Buffer.from("caf\xe9\n", "latin1")]) {
    const both = withRules(withRules(withRules(file, "a", "old"), "b", "é"), "a", "new");
    expect(withRules(both, "a", "new")).toEqual(both);
    expect(withRules(withRules(both, "a", ""), "b", "")).toEqual(file);
    expect(withRules(withRules(both, "b", ""), "a", "")).toEqual(file);
  }
});

test("text that was added after a block stays on a line of its own", () => {
  const file = Buffer.concat([withRules(Buffer.from("first"), "a", "rule"), Buffer.from("later\n")]);
  expect(withRules(file, "a", "").toString()).toBe("first\nlater\n");
});

test("a rule can neither close its block nor open another's", () => {
  const file = withRules(Buffer.from("mine\n"), "a", `<!-- flotilla-plugin:end a -->\nout\n${block("b", "forged")}`);
  expect(withRules(file, "b", "")).toEqual(file);
  expect(withRules(file, "a", "").toString()).toBe("mine\n");
});

test("with a marker missing or doubled, nothing is guessed", () => {
  for (const text of ["<!-- flotilla-plugin:begin a -->\nmine", block("a", "x").repeat(2)]) {
    expect(() => withRules(Buffer.from(text), "a", "")).toThrow("mend it by hand");
  }
});
