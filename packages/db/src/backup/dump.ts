import {
  columnList,
  findParent,
  findTables,
  fixTextForms,
  type Parent,
  quoted,
  readSequences,
  type Table,
} from "./catalog.ts";
import { MaintenanceError } from "./error.ts";
import type { BackupWriter, KeyIds, Manifest } from "./file-format.ts";
import { readJobs } from "./jobs.ts";
import { enterOrgScope, listOrgIds, type Maintenance, type RawTx } from "./maintenance.ts";

export interface DumpOptions {
  version: string;
  findKeyIds(tx: RawTx): Promise<KeyIds>;
}

/** Writes all orgs as they were at one moment. It changes nothing, and holds up nothing but a migration. */
export function dump(database: Maintenance, file: BackupWriter, options: DumpOptions): Promise<Manifest> {
  return database.snapshot(async (tx, level) => {
    const takenAt = new Date().toISOString();
    await fixTextForms(tx);
    const migrations = database.migrations.slice(0, level);
    const orgIds = await listOrgIds(tx);
    const keys = await options.findKeyIds(tx);
    const manifest = { version: options.version, takenAt, level, orgs: orgIds.length, keys };
    await file.begin(manifest);

    for (const table of await findTables(tx, migrations)) await dumpTable(tx, file, table, orgIds);
    // A sequence is outside the snapshot and only ever ahead of it.
    await file.section({ sequences: await readSequences(tx, migrations) });
    for await (const jobs of readJobs(tx)) await file.section({ jobs });
    await file.finish();
    return manifest;
  });
}

async function dumpTable(tx: RawTx, file: BackupWriter, table: Table, orgIds: readonly string[]): Promise<void> {
  const { name, columns, readable } = table;
  if (!readable) throw new MaintenanceError(`the policies of the table ${name} would hide rows from the backup`);
  await file.section({ table: name, columns });
  const parent = readable === "by org" ? await findParent(tx, name) : undefined;
  for (const orgId of readable === "whole" ? [null] : orgIds) {
    await enterOrgScope(tx, orgId);
    const rows = `select ${columnList(columns)} from ${quoted(name)} ${parent && orgId ? underParent(parent, orgId) : ""}`;
    for await (const text of await tx.unsafe(`copy (${rows}) to stdout`).readable()) await file.rows(text);
  }
}

/** True of all the org's rows. It lets a table with no index on `org_id` be read without a full scan for each org. */
function underParent({ table, key, referringKey }: Parent, orgId: string): string {
  // COPY takes no parameters. The id is a uuid from the database.
  return `where (${columnList(referringKey)}) in (select ${columnList(key)} from ${table} where org_id = '${orgId}')`;
}
