import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { repoRoot } from "./process.ts";

const run = promisify(execFile);
const cacheDir = join(repoRoot, "node_modules/.cache/python");
const IDENTIFY = "import sys; assert sys.version_info >= (3, 10); print(sys.executable, sys.version)";

/**
 * Gives the interpreter of a virtual environment that has these requirements, and makes it on first use.
 * Run tools as `python -m pytest`: the environment is moved into place, which breaks the scripts in its `bin`.
 *
 * @example
 * const python = await pythonWith(join(import.meta.dirname, "requirements.txt"));
 */
export async function pythonWith(requirementsFile: string): Promise<string> {
  const { stdout: interpreter } = await run("python3", ["-c", IDENTIFY]).catch((cause: unknown) => {
    throw new Error("these tests need python3, version 3.10 or later", { cause });
  });
  const key = createHash("sha256")
    .update(interpreter)
    .update(await readFile(requirementsFile));
  const home = join(cacheDir, key.digest("hex").slice(0, 16));
  const python = join(home, "bin/python");
  if (existsSync(python)) return python;

  // Built aside and moved in whole, so that neither a rival nor an interrupted run leaves half of one.
  await mkdir(cacheDir, { recursive: true });
  const draft = await mkdtemp(`${home}-`);
  try {
    await run("python3", ["-m", "venv", draft]).catch((cause: unknown) => {
      throw new Error("python3 cannot make a virtual environment; on Debian, install python3-venv", { cause });
    });
    await run(join(draft, "bin/python"), ["-m", "pip", "install", "--quiet", "--no-compile", "-r", requirementsFile]);
    await rename(draft, home).catch((error: unknown) => {
      if (!existsSync(python)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return python;
}
