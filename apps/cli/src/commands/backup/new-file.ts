import { randomBytes } from "node:crypto";
import { lstatSync, rmSync } from "node:fs";
import { type FileHandle, link, open, rename, rm } from "node:fs/promises";
import { constants } from "node:os";
import { dirname } from "node:path";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const exists = (path: string): Error => new Error(`${path} exists: choose another name, or add --force to replace it`);

/** Has `fill` write a file of mode 0600, which gets its name only once it is whole and on disk. */
export async function writeNewFile<T>(
  path: string,
  force: boolean,
  fill: (file: FileHandle) => Promise<T>,
): Promise<T> {
  const present = lstatSync(path, { throwIfNoEntry: false });
  if (path.endsWith("/") || (present && !present.isFile())) {
    throw new Error(`${path} is not a plain file: name one, or - for standard output`);
  }
  if (present && !force) throw exists(path);

  const draft = `${path}.${randomBytes(4).toString("hex")}.partial`;
  const file = await open(draft, "wx", 0o600).catch((error: NodeJS.ErrnoException) => {
    const why = error.code === "ENOENT" ? "its folder does not exist" : error.message.split(",")[0];
    throw new Error(`${path} cannot be written: ${why}`);
  });
  const giveUp = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, giveUp);
  try {
    const result = await fill(file);
    await file.sync();
    await (force ? rename(draft, path) : nameOnce(draft, path));
    await syncFolder(dirname(path));
    return result;
  } finally {
    await file.close();
    await rm(draft, { force: true });
    for (const signal of STOP_SIGNALS) process.off(signal, giveUp);
  }
}

/** A link, unlike a rename, fails if the name was taken meanwhile. Some file systems have none. */
async function nameOnce(draft: string, path: string): Promise<void> {
  await link(draft, path).catch(() => {
    if (lstatSync(path, { throwIfNoEntry: false })) throw exists(path);
    return rename(draft, path);
  });
}

/** Where the system allows it: Windows and some network file systems do not. */
async function syncFolder(path: string): Promise<void> {
  await open(path, "r")
    .then((folder) => folder.sync().finally(() => folder.close()))
    .catch(() => {});
}
