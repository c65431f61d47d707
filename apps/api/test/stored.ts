import { onTestFinished, vi } from "vitest";

/** Every table that holds rows of an org, from the catalog, with the column that names the org. */
export async function tenantTables(app) {
  const rows = await app.sql`
    select table_name from information_schema.columns
    where table_schema = 'public' and column_name = 'org_id' order by 1`;
  return [{ table: "orgs", column: "id" }, ...rows.map((row) => ({ table: row.table_name, column: "org_id" }))];
}

/** Every test's database has the same tables, and the catalog is slow to read. */
let knownTables: ReturnType<typeof tenantTables> | undefined;

/** All that is stored for an org, by table. It leaves out when a token was last used, which any request can change. */
export async function storedRows(app, orgId: string) {
  knownTables ??= tenantTables(app);
  const columns = (await knownTables).map(
    ({ table, column }) =>
      `array(select (to_jsonb(t) - 'last_used_at')::text from ${table} t where ${column} = $1 order by 1) as ${table}`,
  );
  const [row] = await app.sql.unsafe(`select ${columns.join(", ")}`, [orgId]);
  return row;
}

/** The types of a workspace's stored events, oldest first. */
export const eventTypes = async (org, id: string) =>
  (await org.get(`/events/${id}`)).body.map((event) => event.event_type).reverse();

export const statusOf = async (org, { id }) => (await org.get(`/workspaces/${id}`)).body.status;

/** Puts this process's clock ahead until the test ends, for the times that a server keeps in memory. */
export function advanceClock(secs: number) {
  const realNow = Date.now;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => realNow() + secs * 1000);
  onTestFinished(() => clock.mockRestore());
}

/** The server's transactions that wait for a lock, oldest first. */
export const blockedTransactions = (app) => app.sql`
  select xact_start, query from pg_stat_activity
  where datname = current_database() and wait_event_type = 'Lock' order by xact_start`;
