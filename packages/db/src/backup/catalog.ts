import type { MigrationMeta } from "drizzle-orm/migrator";
import { ORG_SETTING, SYSTEM_SETTING } from "../schema/policies.ts";
import type { RawTx } from "./maintenance.ts";

/** Who was running, and sign-in links that may since have been used. Neither must come back with a restore. */
const NOT_KEPT = new Set(["replicas", "sign_in_codes"]);

export interface Table {
  name: string;
  /** Those that hold a value of their own, which a generated one does not. */
  columns: string[];
  /** Whether it has row-level security, as every table with an org's rows does. */
  fenced: boolean;
  forced: boolean;
  /** How its owner gets to see every row: in one go, as each org in turn, or in no way that we know. */
  readable: "whole" | "by org" | null;
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const columnList = (columns: readonly string[]): string => columns.map(quoted).join(", ");

/** The database may hold other programs' things too. Ours are those that a migration creates or renames. */
export function namesMadeBy(migrations: readonly MigrationMeta[]): string[] {
  const naming =
    /(?:create\s+(?:or\s+replace\s+|unlogged\s+|materialized\s+)?(?:table|view|sequence|function|type|domain)(?:\s+if\s+not\s+exists)?|rename\s+to)\s+(?:"?public"?\.)?"?(\w+)/gi;
  const text = migrations.flatMap((migration) => migration.sql).join("\n");
  return [...text.matchAll(naming)].map(([, name = ""]) => name);
}

/** Every table that a backup holds, from the catalog. A partition is read and written through its parent. */
export async function findTables(tx: RawTx, migrations: readonly MigrationMeta[]): Promise<Table[]> {
  const tables = await tx<Table[]>`
    with reading as (
      select polrelid, polpermissive, pg_get_expr(polqual, polrelid) as rule from pg_policy where polcmd in ('r', '*')
    ), across_orgs as (
      select rule from reading where polrelid = 'orgs'::regclass and strpos(rule, ${SYSTEM_SETTING}) > 0
    )
    select relname as name, relrowsecurity as fenced, relforcerowsecurity as forced,
      array(select attname::text from pg_attribute
            where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum) as columns,
      case
        when not relrowsecurity then 'whole'
        when exists (select from reading where polrelid = t.oid and not polpermissive) then null
        when exists (select from reading where polrelid = t.oid and rule in (table across_orgs)) then 'whole'
        when exists (select from reading where polrelid = t.oid and strpos(rule, ${ORG_SETTING}) > 0) then 'by org'
      end as readable
    from pg_class t
    where relkind in ('r', 'p') and not relispartition and pg_table_is_visible(oid)
      and relname = any(${namesMadeBy(migrations)}::text[])
    order by relname`;
  return tables.filter((table) => !NOT_KEPT.has(table.name));
}

/** A foreign key that every row of the table has, to another table with `org_id`. */
export interface Parent {
  table: string;
  key: string[];
  referringKey: string[];
}

export async function findParent(tx: RawTx, table: string): Promise<Parent | undefined> {
  const [parent] = await tx<Parent[]>`
    select confrelid::regclass::text as table,
      array_agg(theirs.attname::text order by place) as key, array_agg(ours.attname::text order by place) as "referringKey"
    from pg_constraint, unnest(conkey, confkey) with ordinality as pair(our_column, their_column, place),
      pg_attribute ours, pg_attribute theirs
    where conrelid = ${quoted(table)}::text::regclass and contype = 'f' and convalidated and confrelid <> conrelid
      and (ours.attrelid, ours.attnum) = (conrelid, our_column) and (theirs.attrelid, theirs.attnum) = (confrelid, their_column)
    group by conname, confrelid
    having bool_and(ours.attnotnull) and bool_or(ours.attname = 'org_id' and theirs.attname = 'org_id')
    order by conname limit 1`;
  return parent;
}

/** The last value that each of our sequences gave out. One that has given none is left out. */
export async function readSequences(tx: RawTx, migrations: readonly MigrationMeta[]): Promise<Record<string, string>> {
  const names = namesMadeBy(migrations);
  const sequences = await tx<{ name: string; value: string | null }[]>`
    select relname as name, pg_sequence_last_value(oid)::text as value from pg_class s
    where relkind = 'S' and pg_table_is_visible(oid) and (
      relname = any(${names}::text[]) or exists (
        select from pg_depend join pg_class owner on owner.oid = refobjid
        where classid = 'pg_class'::regclass and refclassid = classid and objid = s.oid
          and owner.relname = any(${names}::text[])))
    order by relname`;
  return Object.fromEntries(sequences.flatMap(({ name, value }) => (value === null ? [] : [[name, value]])));
}

/** Text that reads back exactly, whatever the defaults of the database at either end. */
export async function fixTextForms(tx: RawTx): Promise<void> {
  await tx`select set_config('datestyle', 'ISO, YMD', true), set_config('intervalstyle', 'postgres', true),
                  set_config('extra_float_digits', '3', true), set_config('bytea_output', 'hex', true)`;
}
