import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folderOf, yaml } from "../../test/folder.ts";
import { openToolFolder } from "../index.ts";

const handlers = { "handlers/a.js": "module.exports = () => 'a';", "handlers/a.sh": "echo a" };
const withProperty = (line: string, handler = "a.js") => yaml("B", handler, `schema:\n  properties:\n    ${line}\n`);
const bomb = Array.from({ length: 12 }, (_, n) => `&a${n + 1} [${Array(9).fill(`*a${n}`)}]`);

test.each([
  ["", 1, "the file is empty"],
  ["- name: B", 1, "one tool"],
  ["name: B\nhandler: a.js", 1, "description is missing"],
  ["name: B\ndescription: Use: this\nhandler: a.js", 2, "straight quotes"],
  [yaml("B", "a.js", "schema:\n\tproperties: {}"), 5, "a tab"],
  [yaml("two words", "a.js"), 1, "a name must be"],
  [yaml("A", "a.js"), 1, "a.yaml already has A"],
  [yaml("B", "gone.js"), 3, "there is no gone.js"],
  [yaml("B", "a.rb"), 3, "a handler is a .js"],
  [yaml("B", "a.js", "timeout: 30000"), 4, "in seconds"],
  [yaml("B", "a.js", "parameters: {}"), 4, "under `schema`"],
  [yaml("B", "a.js", "schema:\n  city: {type: string}"), 5, "move it under `properties`"],
  [yaml("B", "a.js", `x: [&a0 lol, ${bomb}]`), 4, "here the tool passes"],
  [withProperty("city: string"), 6, "must be a schema"],
  [withProperty("city: {type: text}"), 6, "type must be"],
  [withProperty("city: {required: true}"), 6, "a list of names"],
  [withProperty("city: {pattern: '('}"), 6, "regular expression"],
  [withProperty("city: {$ref: '#/$defs/none'}"), 6, "leads nowhere"],
  [withProperty("port: {type: string, default: 80}"), 6, "does not fit"],
  [withProperty("path: {}", "a.sh"), 6, "would replace PATH"],
  [withProperty("ld-preload: {}", "a.sh"), 6, "would replace LD_PRELOAD"],
  [withProperty("id: {}\n    ID: {}", "a.sh"), 7, "would both be ID"],
])("broken file %# is reported at its line, and the other stays", async (text, line, problem) => {
  const folder = await folderOf({ ...handlers, "tools/a.yaml": yaml("A", "a.js"), "tools/b.yaml": text });
  const file = join(folder.dir, "tools/b.yaml");
  expect(folder.faults()).toEqual([{ file, line, problem: expect.stringContaining(problem) }]);
  expect(folder.names()).toEqual(["A"]);
  expect(folder.call("B", {})).toBeUndefined();
});

test("a handler is found from the folder, from handlers/ and from its file", async () => {
  const paths = ["handlers/a.js", "./handlers/a.js", "a.js", "../handlers/a.js", "handlers\\a.js"];
  const files = Object.fromEntries(paths.map((path, n) => [`tools/${n}.yml`, yaml(`T${n}`, path)]));
  const folder = await folderOf({ ...handlers, ...files, "tools/._0.yml": "\0", "tools/README.md": "#" });
  expect(folder.faults()).toEqual([]);
  expect(folder.names()).toHaveLength(paths.length);
});

test("a file reads the same however it was saved", async () => {
  const text = withProperty("city: {default: Zürich}").replaceAll("\n", "\r\n");
  const wide = Buffer.from(`\uFEFF${text}`, "utf16le");
  const inputSchema = { type: "object", properties: { city: { default: "Zürich" } } };
  for (const saved of [text, `\uFEFF${text}`, wide, Buffer.from(wide).swap16()]) {
    const folder = await folderOf({ ...handlers, "tools/b.yaml": saved });
    expect(folder.list()).toEqual([{ name: "B", description: "Does a thing", inputSchema }]);
  }
});

test.each([
  ["echo a\r\n", "CRLF"],
  ["\uFEFFecho a\n", "byte-order mark"],
  [Buffer.from("echo a\n", "utf16le"), "UTF-16"],
])("a script that a shell would misread is named: %#", async (script, problem) => {
  const folder = await folderOf({ "tools/a.yaml": yaml("A", "a.sh"), "handlers/a.sh": script });
  const file = join(folder.dir, "handlers/a.sh");
  expect(folder.faults()).toEqual([{ file, line: 1, problem: expect.stringContaining(problem) }]);
});

test("naming tools/ itself is explained", async () => {
  const { dir } = await folderOf({ "tools/README.md": "" });
  await expect(openToolFolder(join(dir, "tools"))).rejects.toThrow(`such as ${dir}`);
});

test("a watch sees a handler that comes late, and a folder that is replaced", async () => {
  const onChange = vi.fn();
  const folder = await folderOf({ "tools/a.yaml": yaml("A", "deep/a.js") }, { watch: true, onChange });
  folder.write("handlers/deep/a.js", "");
  await expect.poll(folder.names).toEqual(["A"]);
  rmSync(join(folder.dir, "tools"), { recursive: true });
  folder.write("tools/b.yaml", yaml("B", "deep/a.js"));
  await expect.poll(folder.names).toEqual(["B"]);
  expect(onChange).toHaveBeenCalledTimes(2);
});
