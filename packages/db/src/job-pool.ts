import { Logger, runMigrations } from "graphile-worker";
import pg from "pg";
import type { ConnectionSettings } from "./connect.ts";

export type JobPool = pg.Pool;

/** The job queue has a driver of its own, and one of its connections listens. */
export function createJobPool({ url, listenUrl }: ConnectionSettings, role: string | undefined): JobPool {
  const direct = listenUrl ?? url;
  const pool = new pg.Pool({
    // Without this flag, that driver reads `sslmode=require` more strictly than libpq and our own driver do.
    connectionString: `${direct}${direct.includes("?") ? "&" : "?"}uselibpqcompat=true`,
    options: role && `-c role=${role.replace(/[\\\s]/g, "\\$&")}`,
    application_name: "flotilla",
    max: 3,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
  });
  // A broken connection fails its query and is replaced. Unheard, its error event would end the process.
  return pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
}

export const migrateJobs = (pgPool: JobPool): Promise<void> =>
  runMigrations({ pgPool, logger: new Logger(() => () => {}) });
