import { isIPv6 } from "node:net";
import { Maintenance } from "@flotilla/db/backup";
import { makePrivateDir, startEmbeddedPostgres } from "@flotilla/db/embedded";
import type { Logger } from "pino";
import type { ServerConfig } from "../config.ts";
import { admitKeys, refuseUnsharedKey } from "../secrets/key-check.ts";
import { Keyring } from "../secrets/keyring.ts";
import { startServer } from "../server.ts";
import { adminTokenFile, claimFirstShowing, explainDataDirError, keepAdminToken, recordServer } from "./data-dir.ts";
import { keyFile, newKey, readKeyFile, replaceKeys } from "./key-file.ts";
import { createLogger } from "./logger.ts";
import type { Settings } from "./settings.ts";

const SHORTEST_SOUND_TOKEN = 16;

export type BootOptions = Pick<ServerConfig, "migrationsDir" | "canvasDir" | "templatesDir" | "version">;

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
    const givenKeys = config.encryptionKeys ?? (await readKeyFile(dataDir));
    const encryptionKeys = givenKeys ?? [newKey()];
    const secrets = [adminToken, ...encryptionKeys.map((key) => Buffer.from(key).toString("base64"))];
    const logger = createLogger({ level: logLevel, secrets });

    let { databaseUrl } = config;
    if (!databaseUrl) {
      const database = await startEmbeddedPostgres({ dataDir, log: logger.child({ component: "postgres" }) });
      undo.push(database.stop);
      databaseUrl = database.url;
    }

    const { databaseListenUrl: listenUrl, preparedStatements } = config;
    const source = config.encryptionKeys ? "SECRETS_ENCRYPTION_KEY" : keyFile(dataDir);
    const holder = { keyring: new Keyring(encryptionKeys), source, alone: !config.databaseUrl };
    // A wrong key also undoes the migrations, so it cannot lock the replicas of an earlier release out.
    await Maintenance.run({ ...options, url: databaseUrl, listenUrl, preparedStatements }, (database) =>
      database.migrate(async (tx) => {
        await admitKeys(tx, holder);
        await refuseUnsharedKey(tx, holder);
        // Kept only now, so that a new key never takes the place of one that has gone missing.
        if (!givenKeys) await replaceKeys(dataDir, encryptionKeys);
      }),
    );

    const server = await startServer({ ...config, ...options, databaseUrl, adminToken, encryptionKeys, logger });
    undo.push(() => server.close());
    if (adminToken.length < SHORTEST_SOUND_TOKEN) {
      logger.warn(`ADMIN_TOKEN is easy to guess: use at least ${SHORTEST_SOUND_TOKEN} random characters`);
    }

    const localUrl = `http://${reachableHost(config.host)}:${server.port}`;
    const usesKeptToken = config.adminToken === undefined;
    const embeddedUrl = config.databaseUrl ? undefined : databaseUrl;
    if (usesDataDir) undo.push(await recordServer(dataDir, { url: localUrl, usesKeptToken, databaseUrl: embeddedUrl }));
    const signInLink = await server.createSignInLink();
    const keptToken = usesKeptToken
      ? { file: adminTokenFile(dataDir), firstShowing: await claimFirstShowing(dataDir, adminToken) }
      : undefined;
    return { url: server.url, localUrl, signInLink, adminToken, keptToken, logger, stop };
  } catch (error) {
    await stop();
    throw explainDataDirError(error, dataDir);
  }
}

function reachableHost(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "127.0.0.1";
  return isIPv6(host) ? `[${host}]` : host;
}
