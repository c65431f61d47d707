import { once } from "node:events";
import { existsSync } from "node:fs";
import { chown, mkdtemp, rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "@flotilla/db/embedded";
import { ordinaryUser } from "./accounts.ts";
import { launch } from "./process.ts";

const POSTGRES_15 = "/usr/lib/postgresql/15/bin";

export interface ExternalPostgres {
  superuserUrl: string;
  stop(): Promise<void>;
}

/** A Postgres that the product does not manage: the oldest supported where Debian's is installed, else the bundled. */
export async function startExternalPostgres(): Promise<ExternalPostgres> {
  const dataDir = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  const hasPostgres15 = existsSync(join(POSTGRES_15, "initdb"));
  const database = await (hasPostgres15 ? startPostgres15(dataDir) : startEmbeddedPostgres({ dataDir }));
  return {
    superuserUrl: database.superuserUrl,
    async stop() {
      await database.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}

async function startPostgres15(dir: string): Promise<ExternalPostgres> {
  await chown(dir, ordinaryUser.uid, ordinaryUser.gid);
  const run = (program: string, args: string[]) =>
    launch(join(POSTGRES_15, program), ["-D", dir, ...args], { ...ordinaryUser, cwd: "/" });

  const initdb = await run("initdb", ["-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"]).exited;
  if (initdb.code !== 0) throw new Error(initdb.stderr);

  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");

  const server = run("postgres", ["-h", "127.0.0.1", "-p", String(port), "-k", "", "-F"]);
  await server.waitFor(/ready to accept connections/);
  return {
    superuserUrl: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async stop() {
      server.child.kill("SIGINT");
      await server.exited;
    },
  };
}
