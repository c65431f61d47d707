import { readMigrationFiles } from "drizzle-orm/migrator";
import type { Sql, TransactionSql } from "postgres";
import { StartupError } from "./errors.ts";
import { type JobPool, migrateJobs } from "./job-pool.ts";
import { definedRoutines, ROUTINE_SCHEMA } from "./routines.ts";

const MIGRATION_LOCK = 7_350_001;

/** Brings the tables and routines up to date, all or nothing. Replicas that start together take turns. */
export async function migrate(sql: Sql, migrationsDir: string, jobPool: JobPool): Promise<void> {
  await sql.begin(async (tx) => {
    await tx`select pg_advisory_xact_lock(${MIGRATION_LOCK})`;
    await applyMigrations(tx, migrationsDir);
    await installRoutines(tx);
    await migrateJobs(jobPool);
  });
}

async function applyMigrations(tx: TransactionSql, migrationsFolder: string): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder });
  await tx`create table if not exists flotilla_migrations (
    position integer primary key, hash text not null, applied_at timestamptz not null default now())`;
  const applied = (await tx`select position from flotilla_migrations`).length;
  if (applied > migrations.length) {
    throw new StartupError("The database was last used by a newer Flotilla. Upgrade this one to open it.");
  }
  for (const [position, migration] of migrations.entries()) {
    if (position < applied) continue;
    for (const statement of migration.sql) await tx.unsafe(statement);
    await tx`insert into flotilla_migrations (position, hash) values (${position}, ${migration.hash})`;
  }
}

async function installRoutines(tx: TransactionSql): Promise<void> {
  await tx.unsafe(`create schema if not exists ${ROUTINE_SCHEMA}`);
  const present = await tx<{ proname: string }[]>`
    select proname from pg_proc where pronamespace = ${ROUTINE_SCHEMA}::text::regnamespace`;
  const names = new Set(present.map((row) => row.proname));
  for (const routine of definedRoutines()) {
    if (!names.has(routine.name)) await tx.unsafe(routine.definition);
  }
}
