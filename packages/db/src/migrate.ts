import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import type { Sql, TransactionSql } from "postgres";
import { StartupError } from "./errors.ts";
import { type JobPool, migrateJobs } from "./job-pool.ts";
import { definedRoutines, ROUTINE_SCHEMA } from "./routines.ts";

const MIGRATION_LOCK = 7_350_001;
/** The last migration of the job queue's library, which does not export it. A test holds the two together. */
const JOB_QUEUE_LEVEL = 19;

/** Brings the tables and routines up to date, all or nothing. Replicas that start together take turns. */
export async function migrate(sql: Sql, migrationsDir: string, jobPool: JobPool): Promise<void> {
  await sql.begin(async (tx) => {
    await lockSchema(tx);
    await applyMigrations(tx, readMigrations(migrationsDir));
    await installRoutines(tx);
    await migrateJobs(jobPool);
  });
}

export const readMigrations = (migrationsFolder: string): MigrationMeta[] => readMigrationFiles({ migrationsFolder });

/** Until the transaction ends, no server gets through its start. */
export async function lockSchema(tx: TransactionSql): Promise<void> {
  await tx`select pg_advisory_xact_lock(${MIGRATION_LOCK})`;
}

export async function hasTable(sql: Sql | TransactionSql, name: string): Promise<boolean> {
  return (await sql`select 1 where to_regclass(${name}) is not null`).length > 0;
}

/** How many of the migrations the database has had. It refuses one that has had more. */
export async function schemaLevel(tx: TransactionSql, migrations: readonly MigrationMeta[]): Promise<number> {
  const highest = async (table: string, level: string): Promise<number> =>
    (await hasTable(tx, table)) ? ((await tx.unsafe(`select max(${level}) as level from ${table}`))[0]?.level ?? 0) : 0;
  const level = await highest("flotilla_migrations", "position + 1");
  if (level > migrations.length || (await highest("graphile_worker.migrations", "id")) > JOB_QUEUE_LEVEL) {
    throw new StartupError(
      "The database was last used by a newer Flotilla. Upgrade this one, or restore a backup from before the upgrade.",
    );
  }
  return level;
}

/** Applies those that the database has not had. The caller holds the schema's lock. */
export async function applyMigrations(tx: TransactionSql, migrations: readonly MigrationMeta[]): Promise<void> {
  const level = await schemaLevel(tx, migrations);
  if (level === migrations.length) return;
  await tx`create table if not exists flotilla_migrations (
    position integer primary key, hash text not null, applied_at timestamptz not null default now())`;
  // Waits here for a running backup. Waiting at a table in use would hold up every request behind us.
  await tx`lock table flotilla_migrations in access exclusive mode`;
  for (const [position, migration] of migrations.entries()) {
    if (position < level) continue;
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
