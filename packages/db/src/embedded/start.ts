import { createHmac, randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { clusterExists, createCluster, ensureDatabase } from "./cluster.ts";
import { EmbeddedPostgresError } from "./error.ts";
import { takeLock } from "./lock.ts";
import { keepSecret, makePrivateDir } from "./private-files.ts";
import { prepareSite } from "./site.ts";
import { type Log, supervise } from "./supervisor.ts";

export interface EmbeddedPostgresOptions {
  /** Everything is kept in its subdirectory `postgres`. */
  dataDir: string;
  /** A pino logger fits. */
  log?: Log;
}

export interface EmbeddedPostgres {
  /** Logs in as the plain role that owns the database `flotilla`. It stays valid across restarts of Postgres. */
  url: string;
  superuserUrl: string;
  stop(): Promise<void>;
}

/**
 * Runs a private Postgres on loopback for as long as this process lives, creating it on first use.
 *
 * @example
 * const database = await startEmbeddedPostgres({ dataDir: "./data" });
 * const sql = postgres(database.url);
 */
export async function startEmbeddedPostgres({ dataDir, log }: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  if (process.platform === "win32") {
    throw new EmbeddedPostgresError("the embedded database does not run on Windows: use WSL, or set DATABASE_URL");
  }
  const dir = resolve(dataDir, "postgres");
  await makePrivateDir(resolve(dataDir));
  await makePrivateDir(dir);

  const lock = await takeLock(join(dir, "lock"));
  if (!lock.held) {
    throw new EmbeddedPostgresError(
      `another Flotilla server (pid ${lock.holderPid}) is already using the data directory ${dataDir}: ` +
        "stop it, or set FLOTILLA_DATA_DIR to another directory",
    );
  }

  const undo = [lock.release];
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopped ??= undo.reduceRight((earlier, step) => earlier.finally(step), Promise.resolve());
    return stopped;
  };

  try {
    const site = await prepareSite(dir);
    undo.push(site.close);

    const passwordFile = join(dir, "password");
    if (clusterExists(site) && !existsSync(passwordFile)) {
      throw new EmbeddedPostgresError(
        `the embedded database's password is gone: restore ${passwordFile} from a backup`,
      );
    }
    const superuserPassword = await keepSecret(passwordFile, () => randomBytes(32).toString("hex"));
    const ownerPassword = createHmac("sha256", superuserPassword).update("flotilla").digest("hex");
    if (!clusterExists(site)) await createCluster(site, superuserPassword);

    const supervisor = await supervise(site, log);
    undo.push(supervisor.stop);

    const superuserUrl = `postgres://postgres:${superuserPassword}@127.0.0.1:${supervisor.port}/postgres`;
    await ensureDatabase(superuserUrl, ownerPassword);
    return { url: `postgres://flotilla:${ownerPassword}@127.0.0.1:${supervisor.port}/flotilla`, superuserUrl, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
