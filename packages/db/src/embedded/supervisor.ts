import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DATA } from "./cluster.ts";
import { EmbeddedPostgresError } from "./error.ts";
import { clearPidFile, clusterMark, readPidFile } from "./pid-file.ts";
import { type Program, runProgram } from "./program.ts";
import type { Site } from "./site.ts";

const SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  "max_connections=200",
  // A failed statement and its error can quote tenants' data. `log` ranks above `error` here.
  "log_min_messages=log",
  "log_min_error_statement=panic",
  "log_checkpoints=off",
  "log_line_prefix=",
];

/** The port was taken after we chose it, or the children of a killed postmaster have yet to notice. */
const PASSING_TROUBLE = /could not create any TCP\/IP sockets|pre-existing shared memory block/;
const START_PATIENCE_MS = 30_000;
const STOP_PATIENCE_MS = 15_000;
const LONGEST_BACKOFF_MS = 5000;

export type Log = Record<"debug" | "info" | "warn", (message: string) => void>;

export interface Supervisor {
  port: number;
  stop(): Promise<void>;
}

/** Starts Postgres on a free port, and starts it again on that port whenever it dies. */
export async function supervise(site: Site, log?: Log): Promise<Supervisor> {
  const stopping = new AbortController();
  let postmaster: Program;

  /** Resolves to whether it came up. Recovery after a crash takes as long as it takes. */
  async function launch(port: number): Promise<boolean> {
    await clearPidFile(site);
    const settings = [await clusterMark(site), ...SETTINGS].flatMap((setting) => ["-c", setting]);
    const args = ["-D", join(site.homeForPostgres, DATA), "-p", String(port), ...settings];
    if (stopping.signal.aborted) return false;
    postmaster = runProgram(site, "postgres", args, (line) => log?.[line.startsWith("PANIC") ? "warn" : "debug"](line));
    while (postmaster.running) {
      const { pid, ready } = await readPidFile(site);
      if (ready && pid === postmaster.pid) return true;
      await sleep(15);
    }
    await postmaster.ended;
    return false;
  }

  async function launchFirst(): Promise<number> {
    const deadline = Date.now() + START_PATIENCE_MS;
    for (;;) {
      const port = await freePort();
      if (await launch(port)) return port;
      if (!PASSING_TROUBLE.test(postmaster.complaint()) || Date.now() > deadline) {
        throw new EmbeddedPostgresError(`the embedded database did not start: ${postmaster.complaint()}`);
      }
      await sleep(100);
    }
  }

  async function keepAlive(port: number): Promise<void> {
    let backoffMs = 0;
    for (;;) {
      await postmaster.ended;
      await sleep(backoffMs, undefined, { signal: stopping.signal }).catch(() => {});
      if (stopping.signal.aborted) return;
      log?.warn(`the embedded database is down; starting it again${backoffMs ? ` (${postmaster.complaint()})` : ""}`);
      const up = await launch(port).catch((error: Error) => log?.warn(error.message));
      if (up) log?.info("the embedded database is back");
      backoffMs = up ? 0 : Math.min(backoffMs * 2 + 100, LONGEST_BACKOFF_MS);
    }
  }

  const port = await launchFirst();
  const watching = keepAlive(port);
  return {
    port,
    async stop() {
      stopping.abort();
      // SIGINT is Postgres's fast shutdown. SIGQUIT skips the checkpoint, and loses nothing committed.
      postmaster.kill("SIGINT");
      const impatience = setTimeout(() => postmaster.kill("SIGQUIT"), STOP_PATIENCE_MS);
      await watching;
      clearTimeout(impatience);
    },
  };
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
