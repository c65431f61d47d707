import { join } from "node:path";
import { type Env, launch, repoRoot } from "../support/process.ts";
import { pythonWith } from "../support/python.ts";

export const sdkDir = join(repoRoot, "packages/sdk-python");

export interface PythonSdk {
  python: string;
  /** Makes `import flotilla` work, and keeps its token cache out of the home directory. */
  env: Env;
}

/** Installs the SDK into a folder with pip, so that tests run what a user gets. */
export async function installSdk(dir: string): Promise<PythonSdk> {
  const python = await pythonWith(join(sdkDir, "requirements-test.txt"));
  const target = join(dir, "site-packages");
  const offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir", "--disable-pip-version-check"];
  const pip = launch(python, ["-m", "pip", "install", ...offline, "--target", target, sdkDir]);
  if ((await pip.exited).code !== 0) throw new Error(`pip could not install the SDK:\n${pip.output()}`);
  return { python, env: { PYTHONPATH: target, FLOTILLA_CONFIG_DIR: join(dir, "config") } };
}
