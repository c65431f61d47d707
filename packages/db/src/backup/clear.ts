import type { MigrationMeta } from "drizzle-orm/migrator";
import { findTables, namesMadeBy, quoted } from "./catalog.ts";
import { MaintenanceError } from "./error.ts";
import { enterOrgScope, listOrgIds, type RawTx } from "./maintenance.ts";

/**
 * A server that was started once and never used leaves its tables and an empty default org. They are dropped, since
 * the backup may be of an earlier level. A database that holds any more is refused.
 */
export async function clearUnusedInstallation(tx: RawTx, migrations: readonly MigrationMeta[]): Promise<void> {
  const tenantTables = (await findTables(tx, migrations)).filter((table) => table.fenced).map((table) => table.name);
  // Asked before the lock too, so that a restore aimed at the wrong database does not stall it.
  await refuseData(tx, tenantTables);
  await tx.unsafe(`lock table ${tenantTables.map(quoted).join(", ")} in access exclusive mode`);
  await refuseData(tx, tenantTables);

  const names = ["flotilla_migrations", ...namesMadeBy(migrations)];
  const things = await tx<{ kind: string; name: string }[]>`
    with ours as (
      select tableoid, oid from pg_class where relname = any(${names}::text[]) and relkind in ('r', 'p', 'v', 'm', 'S')
      union all select tableoid, oid from pg_proc where proname = any(${names}::text[])
      union all select tableoid, oid from pg_type where typname = any(${names}::text[]) and typtype in ('e', 'd'))
    select type as kind, identity as name from ours, pg_identify_object(tableoid, oid, 0)
    where schema = (select relnamespace::regnamespace::text from pg_class where oid = 'flotilla_migrations'::regclass)`;
  for (const { kind, name } of things) await tx.unsafe(`drop ${kind} if exists ${name} cascade`);
}

async function refuseData(tx: RawTx, tenantTables: readonly string[]): Promise<void> {
  const orgIds = await listOrgIds(tx);
  await enterOrgScope(tx, orgIds[0] ?? null);
  const anyRow = tenantTables.filter((name) => name !== "orgs").map((name) => `exists (select from ${quoted(name)})`);
  if (orgIds.length > 1 || (await tx.unsafe(`select 1 where ${anyRow.join(" or ")}`)).length > 0) {
    throw new MaintenanceError(
      "the database already holds data: restore into a new one, with another DATABASE_URL or FLOTILLA_DATA_DIR",
    );
  }
}
