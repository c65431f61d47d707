import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { StartupError } from "@flotilla/db";
import { keepSecret } from "@flotilla/db/embedded";
import { bearerToken, keyList, type Parser } from "./setting-parsers.ts";

const ADMIN_TOKEN = "admin-token";
const ADMIN_TOKEN_SHOWN = "admin-token.shown";
const ENCRYPTION_KEY = "encryption-key";
const SERVER = "server.json";

export const adminTokenFile = (dataDir: string): string => join(dataDir, ADMIN_TOKEN);

export const keepAdminToken = (dataDir: string): Promise<string> =>
  keep(adminTokenFile(dataDir), "base64url", bearerToken);

export const keepEncryptionKeys = (dataDir: string): Promise<Uint8Array[]> =>
  keep(join(dataDir, ENCRYPTION_KEY), "base64", keyList);

async function keep<T>(file: string, encoding: BufferEncoding, parser: Parser<T>): Promise<T> {
  const text = await keepSecret(file, () => randomBytes(32).toString(encoding));
  return parser(text, () => {
    throw new StartupError(`${file} is damaged: restore it from a backup, or delete it to have a new one generated`);
  });
}

/** True once for each generated token. It is asked after a start has succeeded, so a failed one cannot use it up. */
export async function claimFirstShowing(dataDir: string, token: string): Promise<boolean> {
  const file = join(dataDir, ADMIN_TOKEN_SHOWN);
  const prefix = token.slice(0, 8);
  if (existsSync(file) && (await readFile(file, "utf8")) === prefix) return false;
  await writeFile(file, prefix, { mode: 0o600 });
  return true;
}

interface ServerRecord {
  url: string;
  pid: number;
  usesKeptToken: boolean;
}

/** Tells the commands run on this machine where the server listens. Returns the function that takes it back. */
export async function recordServer(dataDir: string, server: Omit<ServerRecord, "pid">): Promise<() => Promise<void>> {
  const file = join(dataDir, SERVER);
  await writeFile(file, JSON.stringify({ ...server, pid: process.pid }), { mode: 0o600 });
  return () => rm(file, { force: true });
}

export interface LocalServer {
  url: string;
  /** The generated token, unless the server was given an `ADMIN_TOKEN`. */
  adminToken?: string;
}

/** The server that runs on this data directory, if there is one and we may read its files. */
export async function findLocalServer(dataDir: string): Promise<LocalServer | undefined> {
  try {
    const { url, pid, usesKeptToken } = JSON.parse(await readFile(join(dataDir, SERVER), "utf8")) as ServerRecord;
    // Throws if the server was killed, when its port may belong to a program that must not get the token.
    process.kill(pid, 0);
    return { url, adminToken: usesKeptToken ? (await readFile(adminTokenFile(dataDir), "utf8")).trim() : undefined };
  } catch {
    return undefined;
  }
}
