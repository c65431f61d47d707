// Calls the JavaScript handler that its argument names, with the JSON on standard input.
// The answer goes to descriptor 3, or with exit code 1 the reason that there is none.
const { readFileSync, realpathSync, writeFileSync } = require("node:fs");
const { register } = require("node:module");
const { text } = require("node:stream/consumers");
const { pathToFileURL } = require("node:url");
const { inspect } = require("node:util");
const { formatOf } = require("./module-format.cjs");

const ANSWER = 3;
let ended = false;

/** Exits by itself, since the handler may have left a timer or a socket open. */
function end(code, answer) {
  if (ended) return;
  ended = true;
  writeFileSync(ANSWER, answer);
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

function fail(error) {
  const isNoise = (line) => /^\s+at /.test(line) && (line.includes("node:internal") || line.includes(__filename));
  for (const line of inspect(error).split("\n")) if (!isNoise(line)) console.error(line);
  const message = error?.message || (typeof error === "string" ? error : JSON.stringify(error));
  // "fetch failed" says nothing without its cause.
  const cause = error?.cause?.message || error?.cause?.code;
  end(1, `${message || "the handler failed"}${cause ? ` (${cause})` : ""}`);
}

async function load(file) {
  const loadScript = require.extensions[".js"];
  require.extensions[".js"] = (module, path) =>
    formatOf(path) === "commonjs" ? module._compile(readFileSync(path, "utf8"), path) : loadScript(module, path);
  if (file.endsWith(".cjs") || formatOf(file) === "commonjs") return require(file);
  register?.("./module-hooks.mjs", pathToFileURL(__filename));
  return import(pathToFileURL(file)).catch((error) => {
    if (error instanceof SyntaxError) showSyntaxFault(file);
    throw error;
  });
}

/** The error of an ES module that does not parse has no line. Node's own check prints it. */
function showSyntaxFault(file) {
  const { spawnSync } = require("node:child_process");
  const options = { input: readFileSync(file), encoding: "utf8" };
  const { stderr } = spawnSync(process.execPath, ["--check", "--input-type=module"], options);
  const [, place] = /^\[stdin\](:\d+\n.*\n.*)/m.exec(stderr) ?? [];
  if (place) console.error(file + place);
}

async function call() {
  const input = JSON.parse(await text(process.stdin));
  const exported = await load(realpathSync(process.argv[2]));
  const candidates = [exported, exported?.default, exported?.handler, exported?.default?.handler];
  const handler = candidates.find((candidate) => typeof candidate === "function");
  if (!handler) return end(1, "the handler exports no function: use `module.exports =` or `export default`");
  const answer = await handler(input, { env: process.env, log: console.error, fetch });
  end(0, typeof answer === "string" ? answer : (JSON.stringify(answer) ?? ""));
}

process.on("uncaughtException", fail);
process.on("beforeExit", () => end(1, "the handler's promise never settled"));
call().catch(fail);
