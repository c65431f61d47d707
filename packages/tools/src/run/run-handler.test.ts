import { spawnSync } from "node:child_process";
import { afterEach, expect, test, vi } from "vitest";
import { toolOf } from "../../test/folder.ts";

afterEach(() => vi.unstubAllEnvs());

const schema = (properties: string, rest = "") => `schema: {properties: {${properties}}, ${rest}}`;
const isRunning = (pid: string) => /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid]).stdout.toString().trim());

test.each([
  ["module", "const { word } = require('./lib.js'); module.exports = (i) => word + i.n;", "exports.word = 'é';"],
  ["module", "exports.default = async (i) => 'é' + i.n; // not an export", ""],
  ["commonjs", "import { word } from './lib.js'; export default (i) => word + i.n;", "export const word = 'é';"],
  [
    "commonjs",
    "\uFEFFimport lib from './lib.js';\r\nexport const handler = (i) => lib + i.n;",
    "module.exports = 'é';",
  ],
])("JavaScript runs under a package.json of type %s: %s", async (type, source, lib) => {
  const { text } = await toolOf("a.js", source, "", { "package.json": `{"type":"${type}"}`, "handlers/lib.js": lib });
  expect(await text("T", { n: 1 })).toBe("é1");
});

test("what a function prints is its log, its answer is JSON, and its timer does not hold it", async () => {
  const source = `module.exports = (input, { log, fetch }) => {
    console.log("one"); log("two");
    require("node:child_process").execSync("echo three", { stdio: "inherit" });
    setInterval(() => {}, 1000);
    return { input, fetch: typeof fetch };
  };`;
  const { text, logs } = await toolOf("a.cjs", source, schema("n: {default: 2}, long: {}"));
  const long = "é".repeat(200_000);
  expect(JSON.parse(await text("T", { long }))).toEqual({ input: { n: 2, long }, fetch: "function" });
  expect(logs).toEqual(["T: one", "T: two", "T: three"]);
});

test.each([
  ["a.mjs", "export default async () => { throw new Error('no such city'); };", "no such city"],
  ["a.js", "module.exports = () => new Promise(() => {});", "never settled"],
  ["a.js", "module.exports = {};", "exports no function"],
  ["a.sh", "echo why >&2; exit 3", "exited with code 3: why"],
  ["a.sh", "yes", "more than the limit of 1 MiB"],
])("a failure is a result: %s %s", async (file, source, reason) => {
  const answer = await (await toolOf(file, source)).text("T");
  expect(answer).toMatch(new RegExp(`^Error: .*${reason}`));
});

test.each(["module.exports =", "export default"])("a syntax error is logged with its line: %s", async (start) => {
  const { text, logs, dir } = await toolOf("a.js", `${start} () => {\n  return 1 +;\n};`);
  expect(await text("T")).toContain("Error: Unexpected token");
  expect(logs[0]).toBe(`T: ${dir}/handlers/a.js:2`);
});

test("Python reads and prints UTF-8 in any locale", async () => {
  vi.stubEnv("LC_ALL", "C");
  vi.stubEnv("PYTHONUTF8", "0");
  vi.stubEnv("PYTHONIOENCODING", "ascii");
  const source = "\uFEFFimport json, os\r\nt = json.loads(os.environ['EXTENSION_INPUT'])['t']\r\nprint(len(t), t)\r\n";
  const { text } = await toolOf("a.py", source);
  expect(await text("T", { t: "é🐄\0" })).toBe("3 é🐄\0");
  expect(await text("T", { t: "x".repeat(130_000) })).toContain("over 120 KiB");
});

test("a shell gets its parameters as text, and nothing that a caller should not set", async () => {
  vi.stubEnv("USER", "inherited");
  const source = `printf '%s|' "$MY_TEXT" "$LIST" "$USER" "$HTTP_PROXY"`;
  vi.stubEnv("HTTP_PROXY", "ours");
  const { text } = await toolOf("a.sh", source, schema("my-text: {}, list: {}, user: {}"));
  const odd = "$(echo no) `echo no` '\"; é\n*";
  expect(await text("T", { "my-text": odd, list: [1], http_proxy: "theirs" })).toBe(`${odd}|[1]||ours|`);
  expect(await text("T", { "my-text": "a\0" })).toContain("my-text has a NUL");
  const reserved = "path Ld_Preload dyld_x bash_env env ifs node_options pythonpath shellopts ps4 BASH_FUNC_ls%%";
  for (const name of reserved.split(" ")) {
    expect(await text("T", { [name]: "x" })).toContain(`would replace ${name.toUpperCase()}`);
  }
});

test("a schema can invite other variables", async () => {
  const { text } = await toolOf("a.sh", 'echo "$EXTRA"', "schema: {additionalProperties: true}");
  expect(await text("T", { extra: 1 })).toBe("1");
  expect(await text("T", { "a=b": 1 })).toContain("cannot be a variable");
});

test("a handler gets our environment without Flotilla's tokens", async () => {
  const names = ["ADMIN_TOKEN", "FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN", "MOLECULE_WORKSPACES", "COPY"];
  for (const name of names) vi.stubEnv(name, "a-made-up-token");
  vi.stubEnv("WEATHER_KEY", "kept");
  const { text } = await toolOf("a.sh", `echo "${names.map((name) => `$${name}`).join("")}$WEATHER_KEY"`);
  expect(await text("T")).toBe("kept");
});

test("bad input names its field, and runs nothing", async () => {
  const properties = "n: {type: integer}, at: {properties: {size: {enum: [s, m]}}, required: [size]}";
  const { text, logs } = await toolOf(
    "a.sh",
    "echo ran >&2",
    schema(properties, "required: [n], additionalProperties: false"),
  );
  expect(await text("T", {})).toBe("Error: n is required");
  expect(await text("T", { n: "1" })).toBe('Error: n: must be of type "integer", not string');
  expect(await text("T", { n: 1, at: {} })).toBe("Error: at.size is required");
  expect(await text("T", { n: 1, at: { size: "l" } })).toBe('Error: at.size: must be one of ["s","m"]');
  expect(await text("T", { n: 1, é: 1 })).toBe("Error: é is not allowed");
  expect(await text("T", [])).toBe("Error: the input must be a JSON object");
  expect(await text("T", { n: "x".repeat(2 ** 20) })).toContain("over the limit of 1 MiB");
  expect(logs).toEqual([]);
});

test("a handler ends at its timeout", async () => {
  const { text } = await toolOf("a.sh", "sleep 600", "timeout: 0.1");
  expect(await text("T")).toBe("Error: the handler timed out after 0.1 s");
});

test.each(["cancelled", "shutting down"])("a handler's children end with it: %s", async (how) => {
  const { text, logs, close } = await toolOf("a.sh", "sleep 600 & echo $! >&2; wait");
  const caller = new AbortController();
  const answer = text("T", {}, caller.signal);
  await expect.poll(() => logs).toHaveLength(1);
  const pid = logs[0].slice("T: ".length);
  expect(isRunning(pid)).toBe(true);
  await (how === "cancelled" ? caller.abort() : close());
  expect(await answer).toContain(how);
  await expect.poll(() => isRunning(pid)).toBe(false);
});
