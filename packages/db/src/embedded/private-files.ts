import { randomUUID } from "node:crypto";
import { chmod, link, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { errorCode, ignoreMissing } from "./error.ts";

/** Makes a directory of mode 0700. One that already holds files keeps its mode, since others may depend on it. */
export async function makePrivateDir(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await mkdir(path, { recursive: true, mode: 0o700 });
  if ((await readdir(path)).length > 0) return;
  await chmod(path, 0o700).catch((error: unknown) => {
    // A mounted volume can be writable without being ours.
    if (errorCode(error) !== "EPERM") throw error;
  });
}

/** Reads a secret from a file of mode 0600, writing it first if need be. Of two racing writers, one wins for both. */
export async function keepSecret(path: string, generate: () => string): Promise<string> {
  const kept = await readFile(path, "utf8").catch(ignoreMissing);
  if (kept !== undefined) return kept.trim();

  const draft = `${path}.${randomUUID()}`;
  try {
    await writeFile(draft, `${generate()}\n`, { mode: 0o600, flag: "wx", flush: true });
    await link(draft, path);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    await rm(draft, { force: true });
  }
  return (await readFile(path, "utf8")).trim();
}
