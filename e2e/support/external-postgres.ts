import { randomBytes, randomInt } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chown, mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startEmbeddedPostgres } from "@flotilla/db/embedded";
import postgres from "postgres";
import { ordinaryUser } from "./accounts.ts";
import { launch, type Running } from "./process.ts";

const POSTGRES_15 = "/usr/lib/postgresql/15/bin";
const START_TRIES = 100;

interface Server {
  superuserUrl: string;
  /** `kill -9` of the server and all its backends. The bundled one comes back by itself. */
  crash(): Promise<void>;
  /** After `crash`: resolves once it has recovered, at the same address. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

export interface ExternalPostgres extends Server {
  /** Makes an empty database, and gives the URL with which its plain owner logs in. */
  createDatabase(): Promise<string>;
}

/** A Postgres that the product does not manage: the oldest supported where Debian's is installed, else the bundled. */
export async function startExternalPostgres({ fsync = false } = {}): Promise<ExternalPostgres> {
  const dataDir = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  const hasPostgres15 = existsSync(join(POSTGRES_15, "initdb"));
  const server = await (hasPostgres15 ? startPostgres15(dataDir, fsync) : startBundled(dataDir));
  return {
    ...server,
    async createDatabase() {
      const name = `test_${randomBytes(6).toString("hex")}`;
      const password = randomBytes(12).toString("hex");
      const sql = postgres(server.superuserUrl, { max: 1 });
      await sql.unsafe(`create role ${name} login password '${password}'`);
      await sql.unsafe(`create database ${name} owner ${name}`);
      await sql.end();
      return `postgres://${name}:${password}@${new URL(server.superuserUrl).host}/${name}`;
    },
    async stop() {
      await server.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}

/** A free port below those that the system hands out, so that it stays free while its server is down. */
export async function lastingPort(): Promise<number> {
  for (;;) {
    const port = randomInt(20_000, 32_000);
    const probe = createServer();
    try {
      await once(probe.listen(port, "127.0.0.1"), "listening");
      await once(probe.close(), "close");
      return port;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    }
  }
}

async function startPostgres15(dir: string, fsync: boolean): Promise<Server> {
  await chown(dir, ordinaryUser.uid, ordinaryUser.gid);
  const run = (program: string, args: string[]) =>
    launch(join(POSTGRES_15, program), ["-D", dir, ...args], { ...ordinaryUser, cwd: "/" });

  const initdb = await run("initdb", ["-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"]).exited;
  if (initdb.code !== 0) throw new Error(initdb.stderr);

  const port = await lastingPort();
  let server: Running;
  async function start(triesLeft = START_TRIES): Promise<void> {
    server = run("postgres", ["-h", "127.0.0.1", "-p", String(port), "-k", "", "-c", `fsync=${fsync}`]);
    try {
      await server.waitFor(/ready to accept connections/);
    } catch (error) {
      // The backends of a killed server can take a moment to let go.
      if (triesLeft === 1 || !/pre-existing shared memory/.test(server.output())) throw error;
      await sleep(100);
      await start(triesLeft - 1);
    }
  }
  await start();
  return {
    superuserUrl: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async crash() {
      await killWithChildren(server.child.pid as number);
      await server.exited;
    },
    restart: () => start(),
    async stop() {
      server.child.kill("SIGINT");
      await server.exited;
    },
  };
}

async function startBundled(dataDir: string): Promise<Server> {
  let cameBack = (): void => {};
  let back = Promise.resolve();
  const log = { debug() {}, warn() {}, info: (line: string) => void (/is back/.test(line) && cameBack()) };
  const { superuserUrl, stop } = await startEmbeddedPostgres({ dataDir, log });
  return {
    superuserUrl,
    stop,
    async crash() {
      const sql = postgres(superuserUrl, { max: 1 });
      const [row] = await sql`select split_part(pg_read_file('postmaster.pid'), E'\n', 1)::int as pid`;
      await sql.end();
      back = new Promise((resolve) => {
        cameBack = resolve;
      });
      await killWithChildren(row?.pid);
    },
    restart: () => back,
  };
}

/** Where there is no `/proc` to list them, the children leave once they notice. */
async function killWithChildren(pid: number): Promise<void> {
  // A stopped parent neither forks nor reaps, so the list stays true.
  process.kill(pid, "SIGSTOP");
  const children = await readFile(`/proc/${pid}/task/${pid}/children`, "utf8").catch(() => "");
  for (const each of [...(children.match(/\d+/g) ?? []).map(Number), pid]) process.kill(each, "SIGKILL");
}
