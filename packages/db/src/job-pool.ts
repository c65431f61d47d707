import { Socket } from "node:net";
import { Logger, runMigrations } from "graphile-worker";
import pg from "pg";
import type { ConnectionSettings } from "./connect.ts";

/** A query that has heard nothing for this long is on a dead link. */
const SILENCE_MS = 15_000;

export type JobPool = pg.Pool & {
  /** Breaks every connection, which makes the worker start again. */
  dropConnections(): void;
};

/** The job queue has a driver of its own, and one of its connections listens. */
export function createJobPool({ url, listenUrl }: ConnectionSettings, role: string | undefined): JobPool {
  const direct = listenUrl ?? url;
  const sockets = new Set<Socket>();
  const dropConnections = (): void => {
    for (const socket of sockets) socket.destroy();
  };
  const pool = new pg.Pool({
    // Without this flag, that driver reads `sslmode=require` more strictly than libpq and our own driver do.
    connectionString: `${direct}${direct.includes("?") ? "&" : "?"}uselibpqcompat=true`,
    options: role && `-c role=${role.replace(/[\\\s]/g, "\\$&")}`,
    application_name: "flotilla",
    max: 3,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 5000,
    stream() {
      const socket = new Socket();
      sockets.add(socket);
      return socket.once("close", () => sockets.delete(socket));
    },
  });
  // Unheard, an error event would end the process.
  pool.on("error", () => {});
  // The answer that was lost with one connection may have named jobs, which stay locked until the worker starts again.
  pool.on("connect", (client) => {
    client.on("error", dropConnections);
    const { connection } = client as unknown as pg.Client;
    (connection.stream as Socket).setTimeout(SILENCE_MS).on("timeout", () => {
      if ("readyForQuery" in client && !client.readyForQuery) dropConnections();
    });
  });
  return Object.assign(pool, { dropConnections });
}

export const migrateJobs = (pgPool: JobPool): Promise<void> =>
  runMigrations({ pgPool, logger: new Logger(() => () => {}) });
