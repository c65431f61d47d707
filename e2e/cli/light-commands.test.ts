import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { flotilla, scratchDir } from "../support/fixtures.ts";

/** Runs a command to its end, and looks in every file that Node loaded for it. */
async function run(line: string): Promise<{ output: string; loadedServer: boolean }> {
  const [home, coverage] = [await scratchDir(), await scratchDir()];
  const env = { HOME: home, FLOTILLA_DATA_DIR: home, NODE_V8_COVERAGE: coverage, PORT: "none" };
  const { stdout, stderr } = await flotilla(line.split(" "), env);
  const [report = ""] = await readdir(coverage);
  const scripts: { url: string }[] = JSON.parse(await readFile(join(coverage, report), "utf8")).result;
  const files = scripts.flatMap(({ url }) => (url.startsWith("file:") ? fileURLToPath(url) : []));
  const texts = await Promise.all(files.map((file) => readFile(file, "utf8")));
  return { output: stdout + stderr, loadedServer: texts.some((text) => text.includes("flotilla_routines")) };
}

test.each([
  ["--help", "Usage", false],
  ["mcp", "not set: PLATFORM_URL", false],
  ["workspace list", "no server is running", false],
  ["serve", "PORT must be", true],
])("flotilla %s loads the server's code only if it serves", async (line, said, loadedServer) => {
  expect(await run(line)).toEqual({ output: expect.stringContaining(said), loadedServer });
});
