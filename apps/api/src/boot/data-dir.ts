import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { StartupError } from "@flotilla/db";
import { EmbeddedPostgresError, keepSecret } from "@flotilla/db/embedded";
import { decodeText } from "@flotilla/protocol";
import { bearerToken } from "./setting-parsers.ts";

const ADMIN_TOKEN = "admin-token";
const ADMIN_TOKEN_SHOWN = "admin-token.shown";
const SERVER = "server.json";

export const adminTokenFile = (dataDir: string): string => join(dataDir, ADMIN_TOKEN);

export async function keepAdminToken(dataDir: string): Promise<string> {
  const file = adminTokenFile(dataDir);
  await keepSecret(file, () => randomBytes(32).toString("base64url"));
  return readAdminToken(file);
}

async function readAdminToken(file: string): Promise<string> {
  const refuse = (): never => {
    throw new StartupError(`${file} is damaged: restore it from a backup, or delete it to have a new one generated`);
  };
  return bearerToken(decodeSaved(await readFile(file), refuse), refuse);
}

/** The text of a file that a person may have pasted into, in whatever encoding their editor saved it. */
export function decodeSaved(bytes: Uint8Array, refuse: () => never): string {
  try {
    return decodeText(bytes).trim();
  } catch {
    return refuse();
  }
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
  /** The embedded database, when this server runs it. */
  databaseUrl?: string;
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

async function readServerRecord(dataDir: string): Promise<ServerRecord> {
  const record = JSON.parse(await readFile(join(dataDir, SERVER), "utf8")) as ServerRecord;
  // Throws if the server was killed, when its ports may belong to a program that must not get its credentials.
  process.kill(record.pid, 0);
  return record;
}

/** The server that runs on this data directory, if there is one and we may read its files. */
export async function findLocalServer(dataDir: string): Promise<LocalServer | undefined> {
  try {
    const { url, usesKeptToken } = await readServerRecord(dataDir);
    return { url, adminToken: usesKeptToken ? await readAdminToken(adminTokenFile(dataDir)) : undefined };
  } catch {
    return undefined;
  }
}

/** The URL of the embedded database, while a server runs it. */
export const findLocalDatabase = (dataDir: string): Promise<string | undefined> =>
  readServerRecord(dataDir).then(
    (record) => record.databaseUrl,
    () => undefined,
  );

/** Turns what the operator can mend into a `StartupError`. */
export function explainDataDirError(error: unknown, dataDir: string): unknown {
  if (error instanceof EmbeddedPostgresError) return new StartupError(error.message);
  if (error instanceof Error && "syscall" in error && "path" in error && isOnTheWay(String(error.path), dataDir)) {
    return new StartupError(`FLOTILLA_DATA_DIR must be a directory that this user can write to (${error.message})`);
  }
  return error;
}

/** The folder itself, something in it, or one above it that had to be made. */
const isOnTheWay = (path: string, folder: string): boolean => path.startsWith(folder) || folder.startsWith(path);
