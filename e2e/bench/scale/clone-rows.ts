import type { Sql } from "postgres";

export interface Cloning {
  table: string;
  /** A FROM clause that gives one row per copy, with the row to copy under the name `model`. */
  from: string;
  /** SQL for the columns that differ. The rest keep the model's values, so a new column needs no change here. */
  set: Record<string, string>;
  /** The values of `$1`, `$2` and so on, each given as JSON text. */
  json?: unknown[];
}

/** Copies rows that the product wrote, as a superuser and without checking foreign keys. Gives how many it made. */
export async function cloneRows(sql: Sql, { table, from, set, json = [] }: Cloning): Promise<number> {
  const columns = await sql<{ name: string }[]>`
    select attname as name from pg_attribute
    where attrelid = ${table}::text::regclass and attnum > 0 and not attisdropped and attidentity = '' and attgenerated = ''
    order by attnum`;
  const names = columns.map(({ name }) => name);
  const unknown = Object.keys(set).find((name) => !names.includes(name));
  if (unknown) throw new Error(`${table} has no column ${unknown} to set`);
  const values = names.map((name) => set[name] ?? `model."${name}"`);
  return sql.begin(async (tx) => {
    await tx`set local session_replication_role = replica`;
    const statement = `insert into ${table} ("${names.join('", "')}") select ${values.join(", ")} from ${from}`;
    const parameters = json.map((value) => JSON.stringify(value));
    return (await tx.unsafe(statement, parameters)).count;
  });
}
