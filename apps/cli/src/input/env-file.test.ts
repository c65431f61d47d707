import { expect, test } from "vitest";
import { readEnvFile } from "./env-file.ts";

const read = (file) => {
  const { values, problems } = readEnvFile(Buffer.from(file));
  return { values: Object.fromEntries(values), problems };
};

const clean = '# Keys\nNAME=Zoë\nPEM="first\nsecond"\nURL=postgres://db/app?ssl=true\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["as it is", clean],
  ["with a byte-order mark", `\uFEFF${clean}`],
  ["in UTF-16", utf16(`\uFEFF${clean}`)],
  ["in big-endian UTF-16", utf16(`\uFEFF${clean}`).swap16()],
  ["in UTF-16 with no mark", utf16(clean)],
  ["with CRLF", clean.replaceAll("\n", "\r\n")],
  ["with CRLF converted twice", clean.replaceAll("\n", "\r\r\n")],
  ["with CR", clean.replaceAll("\n", "\r")],
  ["with no last line break", clean.trimEnd()],
  ["with a closing Ctrl-Z", `${clean}\x1a`],
  ["joined from two files with marks", `\uFEFF${clean.replace("URL", "\uFEFFURL")}`],
])("a file reads the same %s", (_, file) => {
  const values = { NAME: "Zoë", PEM: "first\nsecond", URL: "postgres://db/app?ssl=true" };
  expect(read(file)).toEqual({ values, problems: [] });
});

test.each([
  ["export A=1", "1"],
  ["\t A = two words \u00a0", "two words"],
  ["A=abc== # a comment", "abc=="],
  ["A=pa#ss", "pa#ss"],
  ["A=#fff", "#fff"],
  ["A= # to be filled in", ""],
  ['A=" a # b " # c', " a # b "],
  ["A='$HOME \\n \"x\"'", '$HOME \\n "x"'],
  ['A="a\\nb \\"c\\" \\\\n \\d $B"', 'a\nb "c" \\n \\d $B'],
  ['A=`it\'s "both"`', 'it\'s "both"'],
  ["A=C:\\new\\", "C:\\new\\"],
  ["A=it's", "it's"],
  ["A='{\n# kept\n\nB=2\n}'", "{\n# kept\n\nB=2\n}"],
  ["A=old\nA=new", "new"],
])("%j", (line, value) => {
  expect(read(line)).toEqual({ values: { A: value }, problems: [] });
});

test.each([
  ["hunter2", "line 2 is not NAME=value"],
  ["MY KEY=hunter2", "line 2 is not NAME=value"],
  ["=hunter2", "line 2 is not NAME=value"],
  ['A="hunter2\nB=2', "line 2 opens a quote that is never closed"],
  ['A="hunter2\nB="2"', "line 2 opens a quote that is not closed properly"],
  ["A='hunter'2", "line 2 has text after its closing quote"],
  ["A=“hunter2”", "line 2 has curly quotes: use straight ones"],
  ["A=hunter\u00002", "line 2 holds a NUL character, which no variable can"],
])("%j is named by its number, and not quoted", (line, problem) => {
  expect(read(`OK=1\n${line}\n`).problems).toEqual([problem]);
});

test("a value over the limit and a legacy code page are refused", () => {
  expect(read(`A=${"é".repeat(32_769)}`).problems).toEqual(["line 1 has a value over 64 KiB"]);
  expect(read(Buffer.from("A=1\r\nB=Zoë\r\n", "latin1")).problems).toEqual([
    "line 2 is not UTF-8: save the file as UTF-8",
  ]);
});
