import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { chown, open, readdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import postgres from "postgres";
import { EmbeddedPostgresError } from "./error.ts";
import { runProgram } from "./program.ts";
import type { Site } from "./site.ts";

/** The cluster's directory within the site's home. */
export const DATA = "data";
const DRAFT = "draft-";

export const clusterExists = (site: Site): boolean => existsSync(join(site.home, DATA));

/** Builds the cluster under a draft name, so that an initdb cut short is never taken for a database. */
export async function createCluster(site: Site, superuserPassword: string): Promise<void> {
  for (const name of await readdir(site.home)) {
    if (name.startsWith(DRAFT)) await rm(join(site.home, name), { recursive: true, force: true, maxRetries: 5 });
  }

  const draft = `${DRAFT}${randomBytes(4).toString("hex")}`;
  const passwordFile = join(site.home, `${draft}.password`);
  await writeFile(passwordFile, superuserPassword, { mode: 0o600, flag: "wx" });
  if (site.unprivileged) await chown(passwordFile, site.unprivileged.uid, site.unprivileged.gid);
  const initdb = runProgram(site, "initdb", [
    `--pgdata=${join(site.homeForPostgres, draft)}`,
    `--pwfile=${join(site.homeForPostgres, `${draft}.password`)}`,
    "--username=postgres",
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
  ]);
  const succeeded = await initdb.ended;
  await rm(passwordFile, { force: true });
  if (!succeeded) throw new EmbeddedPostgresError(`the embedded database could not be created: ${initdb.complaint()}`);

  await rename(join(site.home, draft), join(site.home, DATA));
  const home = await open(site.home, "r");
  await home.sync().finally(() => home.close());
}

/** Makes the role and database `flotilla` if they are missing. The role is plain, so row-level security binds it. */
export async function ensureDatabase(superuserUrl: string, password: string): Promise<void> {
  const sql = postgres(superuserUrl, { max: 1, ssl: false, onnotice: () => {} });
  try {
    const [role] = await sql`select 1 from pg_roles where rolname = 'flotilla'`;
    // DDL takes no parameters; the password is hexadecimal.
    if (!role) await sql.unsafe(`create role flotilla login password '${password}'`);
    const [database] = await sql`select 1 from pg_database where datname = 'flotilla'`;
    if (!database) await sql`create database flotilla owner flotilla`;
  } finally {
    await sql.end();
  }
}
