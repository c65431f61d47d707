import { isIPv6 } from "node:net";
import { StartupError } from "@flotilla/db";
import { EmbeddedPostgresError, makePrivateDir, startEmbeddedPostgres } from "@flotilla/db/embedded";
import type { Logger } from "pino";
import type { ServerConfig } from "../config.ts";
import { startServer } from "../server.ts";
import { adminTokenFile, claimFirstShowing, keepAdminToken, keepEncryptionKeys, recordServer } from "./data-dir.ts";
import { createLogger } from "./logger.ts";
import type { Settings } from "./settings.ts";

const SHORTEST_SOUND_TOKEN = 16;

export type BootOptions = Pick<ServerConfig, "migrationsDir" | "canvasDir" | "version">;

export interface Booted {
  /** The public base URL. */
  url: string;
  /** How a program on this machine reaches it. */
  localUrl: string;
  signInLink: string;
  adminToken: string;
  /** Set when the token is a generated one. */
  keptToken?: { file: string; firstShowing: boolean };
  logger: Logger;
  /** Drains the server, then stops the embedded database. */
  stop(): Promise<void>;
}

/**
 * Starts a whole server, providing the database, token and key that the settings leave out. A failure that the
 * operator can mend is a `StartupError`, and leaves nothing running.
 *
 * @example
 * const server = await boot(readSettings(process.env), { migrationsDir, version: "1.0.0" });
 */
export async function boot(settings: Settings, options: BootOptions): Promise<Booted> {
  const { dataDir, logLevel, ...config } = settings;
  const usesDataDir = !(config.databaseUrl && config.adminToken && config.encryptionKeys);
  const undo: (() => Promise<void>)[] = [];
  const stop = (): Promise<void> =>
    undo.splice(0).reduceRight((earlier, step) => earlier.finally(step), Promise.resolve());

  try {
    if (usesDataDir) await makePrivateDir(dataDir);
    const adminToken = config.adminToken ?? (await keepAdminToken(dataDir));
    const encryptionKeys = config.encryptionKeys ?? (await keepEncryptionKeys(dataDir));
    const secrets = [adminToken, ...encryptionKeys.map((key) => Buffer.from(key).toString("base64"))];
    const logger = createLogger({ level: logLevel, secrets });

    let { databaseUrl } = config;
    if (!databaseUrl) {
      const database = await startEmbeddedPostgres({ dataDir, log: logger.child({ component: "postgres" }) });
      undo.push(database.stop);
      databaseUrl = database.url;
    }

    const server = await startServer({ ...config, ...options, databaseUrl, adminToken, encryptionKeys, logger });
    undo.push(() => server.close());
    if (adminToken.length < SHORTEST_SOUND_TOKEN) {
      logger.warn(`ADMIN_TOKEN is easy to guess: use at least ${SHORTEST_SOUND_TOKEN} random characters`);
    }

    const localUrl = `http://${reachableHost(config.host)}:${server.port}`;
    const usesKeptToken = config.adminToken === undefined;
    if (usesDataDir) undo.push(await recordServer(dataDir, { url: localUrl, usesKeptToken }));
    const signInLink = await server.createSignInLink();
    const keptToken = usesKeptToken
      ? { file: adminTokenFile(dataDir), firstShowing: await claimFirstShowing(dataDir, adminToken) }
      : undefined;
    return { url: server.url, localUrl, signInLink, adminToken, keptToken, logger, stop };
  } catch (error) {
    await stop();
    throw explain(error, dataDir);
  }
}

function reachableHost(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "127.0.0.1";
  return isIPv6(host) ? `[${host}]` : host;
}

function explain(error: unknown, dataDir: string): unknown {
  if (error instanceof EmbeddedPostgresError) return new StartupError(error.message);
  if (error instanceof Error && "syscall" in error && "path" in error && isOnTheWay(String(error.path), dataDir)) {
    return new StartupError(`FLOTILLA_DATA_DIR must be a directory that this user can write to (${error.message})`);
  }
  return error;
}

/** The folder itself, something in it, or one above it that had to be made. */
const isOnTheWay = (path: string, folder: string): boolean => path.startsWith(folder) || folder.startsWith(path);
