import { pipeline } from "node:stream/promises";
import { applyMigrations, lockSchema, schemaLevel } from "../migrate.ts";
import { columnList, findTables, fixTextForms, quoted, type Table } from "./catalog.ts";
import { clearUnusedInstallation } from "./clear.ts";
import { MaintenanceError } from "./error.ts";
import { type BackupReader, type Manifest, tooNew } from "./file-format.ts";
import { addJobs } from "./jobs.ts";
import type { Maintenance, RawTx } from "./maintenance.ts";

const misfit = (table: string): Error =>
  new MaintenanceError(`the backup's table ${table} is not as this Flotilla's migrations make it`);

/**
 * Restores in one transaction: migrates to the backup's level, loads it, and migrates on. `checkUnused` may refuse a
 * database that Flotilla has run on, and no server can start after it has been asked.
 */
export async function load(
  database: Maintenance,
  file: BackupReader,
  manifest: Manifest,
  checkUnused: (tx: RawTx) => Promise<void>,
): Promise<void> {
  const { migrations } = database;
  if (manifest.level > migrations.length) throw tooNew();
  await database.transaction(async (tx) => {
    await lockSchema(tx);
    const level = await schemaLevel(tx, migrations);
    if (level > 0) {
      await checkUnused(tx);
      await clearUnusedInstallation(tx, migrations.slice(0, level));
    }
    const migrationsThen = migrations.slice(0, manifest.level);
    await applyMigrations(tx, migrationsThen);
    const tables = await findTables(tx, migrationsThen);
    await withoutChecks(tx, tables, () =>
      loadSections(database, tx, file, tables).catch(async (error: unknown) => {
        // Postgres can choke on a damaged row long before the checksum is reached.
        await file.verifyRest();
        throw error;
      }),
    );
    await applyMigrations(tx, migrations);
  });
}

/** COPY cannot write under row-level security, and rows come in no order. Nobody else sees the tables meanwhile. */
async function withoutChecks(tx: RawTx, tables: readonly Table[], work: () => Promise<void>): Promise<void> {
  const names = tables.map((table) => quoted(table.name));
  const foreignKeys = await tx<{ owner: string; name: string; definition: string }[]>`
    select conrelid::regclass::text as owner, conname as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and conparentid = 0 and conrelid = any(${names}::text[]::regclass[])`;
  const forced = tables.filter((table) => table.forced).map((table) => quoted(table.name));

  for (const key of foreignKeys) await tx.unsafe(`alter table ${key.owner} drop constraint ${quoted(key.name)}`);
  for (const name of forced) await tx.unsafe(`alter table ${name} no force row level security`);
  for (const name of names) await tx.unsafe(`alter table ${name} disable trigger user`);
  await work();
  for (const name of names) await tx.unsafe(`alter table ${name} enable trigger user; analyze ${name}`);
  // Adding a key checks every row against it.
  for (const key of foreignKeys) {
    await tx.unsafe(`alter table ${key.owner} add constraint ${quoted(key.name)} ${key.definition}`);
  }
  for (const name of forced) await tx.unsafe(`alter table ${name} force row level security`);
}

async function loadSections(database: Maintenance, tx: RawTx, file: BackupReader, tables: Table[]): Promise<void> {
  await fixTextForms(tx);
  const awaited = new Map(tables.map((table) => [table.name, columnList(table.columns.toSorted())]));
  let jobQueue: Promise<void> | undefined;
  for (let section = await file.section(); section; section = await file.section()) {
    if ("table" in section) {
      const { table, columns } = section;
      if (awaited.get(table) !== columnList(columns.toSorted())) throw misfit(table);
      awaited.delete(table);
      await copyRows(tx, file, `copy ${quoted(table)} (${columnList(columns)}) from stdin`);
    } else if ("sequences" in section) {
      for (const [name, value] of Object.entries(section.sequences)) {
        await tx`select setval(${quoted(name)}::text::regclass, ${value}::text::bigint)`;
      }
    } else {
      // The queue makes its empty tables on a connection of its own, so that is left until they are needed.
      jobQueue ??= database.migrateJobQueue();
      await jobQueue;
      await addJobs(tx, section.jobs);
    }
  }
  for (const table of awaited.keys()) throw misfit(table);
}

async function copyRows(tx: RawTx, file: BackupReader, query: string): Promise<void> {
  const rows = file.rows();
  try {
    await pipeline(rows, await tx.unsafe(query).writable());
  } finally {
    // A read may still be under way, and the file can serve only one at a time.
    await rows.return(undefined);
  }
}
