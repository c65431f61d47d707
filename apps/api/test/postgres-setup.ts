import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Database } from "@flotilla/db";
import { startEmbeddedPostgres } from "@flotilla/db/embedded";
import postgres from "postgres";
// Defines the routines, so that the template has them.
import "../src/server.ts";

/** One real Postgres for the whole run. Each server under test gets a database of its own in it, copied from a migrated one. */
export default async function setup(project) {
  const dataDir = await mkdtemp(join(tmpdir(), "flotilla-test-"));
  const { url, superuserUrl, stop } = await startEmbeddedPostgres({ dataDir });
  const migrationsDir = fileURLToPath(new URL("../../../migrations", import.meta.url));
  await (await Database.open({ url, preparedStatements: true, migrationsDir })).close();

  const sql = postgres(Object.assign(new URL(superuserUrl), { pathname: "/postgres" }).href, { max: 1 });
  await sql.unsafe(`create database migrated template ${new URL(url).pathname.slice(1)}`);
  // No test here crashes Postgres. Those that do are in e2e, and have their own.
  await sql`alter system set fsync = off`;
  await sql`select pg_reload_conf()`;
  await sql.end();

  project.provide("postgres", { url, superuserUrl });
  return async () => {
    await stop();
    await rm(dataDir, { recursive: true, force: true });
  };
}
