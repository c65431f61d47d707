import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { appendFile, lchown, open, readFile, rename, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { StartupError } from "@flotilla/db";
import { decodeSaved } from "./data-dir.ts";
import { keyList } from "./setting-parsers.ts";

export const keyFile = (dataDir: string): string => join(dataDir, "encryption-key");
export const retiredKeysFile = (dataDir: string): string => `${keyFile(dataDir)}.retired`;

export const newKey = (): Uint8Array => randomBytes(32);

const base64 = (key: Uint8Array): string => Buffer.from(key).toString("base64");

/** The keys in the data directory, if it has any. People copy and edit this file, so it is read as they save it. */
export async function readKeyFile(dataDir: string): Promise<Uint8Array[] | undefined> {
  const file = keyFile(dataDir);
  if (!existsSync(file)) return undefined;
  const refuse = (): never => {
    throw new StartupError(`${file} is damaged: it must hold keys of 32 bytes in base64. Put back a copy of it.`);
  };
  return keyList(decodeSaved(await readFile(file), refuse), refuse);
}

function cannotWrite(error: Error): never {
  throw new StartupError(`FLOTILLA_DATA_DIR must be a directory that this user can write to (${error.message})`);
}

/** After a power cut the file has the old list or the new, and the new one before anything is encrypted under it. */
export async function replaceKeys(dataDir: string, keys: readonly Uint8Array[]): Promise<void> {
  const file = keyFile(dataDir);
  const draft = `${file}.${randomBytes(4).toString("hex")}`;
  try {
    await writeFile(draft, `${keys.map(base64).join(",")}\n`, { mode: 0o600, flag: "wx", flush: true });
    await matchOwner(draft, file);
    await rename(draft, file);
    const folder = await open(dataDir, "r");
    await folder.sync().finally(() => folder.close());
  } catch (error) {
    cannotWrite(error as Error);
  }
}

/** Root may rotate the key of a server that runs as another user, who must still be able to read it. */
async function matchOwner(path: string, model: string): Promise<void> {
  if (process.getuid?.() !== 0 || !existsSync(model)) return;
  const { uid, gid } = await stat(model);
  await lchown(path, uid, gid);
}

/** Leaves only the first key in use. The others are kept aside, because earlier backups need them. */
export async function retireOldKeys(dataDir: string, keys: readonly Uint8Array[]): Promise<void> {
  const file = retiredKeysFile(dataDir);
  const lines = keys.slice(1).map((key) => `${base64(key)}\n`);
  await appendFile(file, lines.join(""), { mode: 0o600, flush: true })
    .then(() => matchOwner(file, keyFile(dataDir)))
    .catch(cannotWrite);
  await replaceKeys(dataDir, keys.slice(0, 1));
}
