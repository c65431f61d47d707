import { expect, test } from "vitest";
import { contentHash, formatFault, readManifest, validatePlugin, withContentHash } from "./index.ts";

const plugin = (manifest, others = {}) =>
  Object.entries({ "plugin.yaml": manifest, ...others }).map(([path, text]) => ({
    path,
    content: Buffer.from(text),
    executable: false,
  }));
const faultsOf = (...args) => validatePlugin(plugin(...args)).faults.map(formatFault);
const KEY = `ghp_${"a1".repeat(18)}`;

test.for([
  ["with a BOM", (text) => `\uFEFF${text}`],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["in UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("files %s read like clean ones, and are hashed as they are", ([, save]) => {
  const [manifest, skill] = ["name: a\nversion: 1.10\nskills: [b]\ntags:\n", "---\nname: b\ndescription: B\n---\n"];
  const clean = plugin(manifest, { "skills/b/SKILL.md": skill });
  const saved = plugin(save(manifest), { "skills/b/SKILL.md": save(skill) });
  expect(validatePlugin(saved)).toEqual(validatePlugin(clean));
  expect(validatePlugin(withContentHash(saved)).manifest).toMatchObject({
    version: "1.10",
    sha256: contentHash(saved),
  });
  expect(contentHash(saved)).not.toBe(contentHash(clean));
});

const bomb = [..."bcdefgh"].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${"abcdefg"[at]}`)}]`).join("\n");

test.for([
  ["version: 1", "plugin.yaml:1: `name` is required"],
  ["\nname: ../a", "plugin.yaml:2: `name` must be 1 to 64"],
  ["name: a\nname: b", "plugin.yaml:2: repeats the field of line 1"],
  ["name: a\ntags: one", "plugin.yaml:2: `tags` must be a list"],
  ["name: a\nauthor: {a: b}", "plugin.yaml:2: `author` must be text"],
  ["name: a\nsha256: abc", "plugin.yaml:2: `sha256` must be 64"],
  [`name: a\nsha256: ${"0".repeat(64)}`, "plugin.yaml:2: `sha256` is not the hash"],
  ["name: a\nrules:\n  - rules/gone.md", "plugin.yaml:3: `rules` lists rules/gone.md, which is not"],
  ["name: a\nskills: [gone]", "plugin.yaml:2: `skills` lists skills/gone/SKILL.md"],
  ["name: a\ndescription: a: b", "plugin.yaml:2: this is not valid YAML"],
  ["- a", "plugin.yaml:1: must be fields"],
  [`name: &a a\n${bomb}`, "plugin.yaml:2: its aliases"],
  [`name: &a*1 a\nauthor: &b*1 b\ntags: [${Array(60).fill("*a*1, *b*1")}]`, "plugin.yaml:3: its aliases"],
])("the manifest %j has one fault", ([manifest, fault]) => {
  expect(faultsOf(manifest)).toEqual([expect.stringContaining(fault)]);
});

test.for([
  `description: use ${KEY}`,
  `# ${KEY}`,
  `rules: [${KEY}]`,
  "env: {apiKey: a1a1a1a1a1}",
  "token: a1a1a1a1a1",
  "url: https://me:a1a1a1a1a1@host/",
  `author: "\\x67${KEY.slice(1)}"`,
])("the credential in %j is found, and not repeated", (line) => {
  const faults = faultsOf(`name: a\n${line}\n`);
  expect(faults).toContainEqual(expect.stringContaining("plugin.yaml:2: this looks like a credential"));
  expect(faults.join()).not.toContain("a1a1a1");
});

test("talk of credentials is none, and an unknown runtime is only a warning", () => {
  const manifest =
    "name: task-runner2\ndescription: Set GH_TOKEN=<yours>, a bearer token\nruntimes: [claude-code, new]";
  expect(validatePlugin(plugin(manifest, { ".env.example": "" }))).toMatchObject({
    faults: [],
    warnings: [{ line: 3, problem: expect.stringContaining("runtime new") }],
  });
  expect(faultsOf("name: a", { "sub/.env.local": "" })).toEqual([expect.stringContaining("sub/.env.local: would go")]);
});

test.for([
  ["# Title", ":1: must open with front matter"],
  ["---\nname: b\n", ":1: its front matter needs a closing"],
  ["---\nname: b\n---", ":1: `description` is required"],
  ["---\nname: c\ndescription: B\n---", ":2: `name` must be that of its folder"],
  ["---\nname: b--B\ndescription: B\n---", ":2: `name` must be lowercase"],
  [`---\nname: b\ndescription: ${"x".repeat(1025)}\n---`, ":3: `description` must be at most 1024"],
  ["---\nname: b\ndescription: B\nallowed-tools: [a]\n---", ":4: `allowed-tools` must be text"],
  ["---\nname: b\ndescription: B\nmetadata: a\n---", ":4: `metadata` must be a map"],
])("a bad SKILL.md (%#) is reported by line", ([skill, fault]) => {
  const faults = faultsOf("name: a", { "skills/b/SKILL.md": skill });
  expect(faults).toEqual([expect.stringContaining(`skills/b/SKILL.md${fault}`)]);
});

test.for([
  "name: a # kept",
  "sha256: old # kept\nname: a",
  "sha256:\nname: a # kept",
  "{name: a} # kept",
  "  name: a # kept\n",
  "---\nname: a # kept\n...\n",
])("the hash is written into %j", (manifest) => {
  const files = withContentHash(plugin(manifest, { a: "x" }));
  expect(readManifest(files)).toMatchObject({ name: "a", sha256: contentHash(files) });
  expect(String(files[0].content)).toContain("# kept");
  expect(withContentHash(files)).toEqual(files);
});
