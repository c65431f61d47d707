import { Database } from "@flotilla/db";
import { sql } from "drizzle-orm";
import { afterAll, describe, expect, test } from "vitest";
import { createDatabase, startApp } from "../../test/app.ts";
import { seedOrg } from "../../test/route-samples.ts";
import { storedRows, tenantTables } from "../../test/stored.ts";

const POLICY_VIOLATION = { code: "42501", message: expect.stringContaining("row-level security") };

describe.for([
  ["a plain owner", "url"],
  ["a superuser", "superuserUrl"],
])("with DATABASE_URL as %s", async ([, login]) => {
  const database = await createDatabase();
  const app = await startApp({ database, databaseUrl: database[login] });
  const db = await Database.open({ ...app.config, url: database[login] });
  const [mine, theirs, tables] = await Promise.all([seedOrg(app), seedOrg(app), tenantTables(app)]);
  for (const { org, agent } of [mine, theirs]) await org.post(`${agent.path}/plugins`, { source: "local://seeded" });
  const asMine = (query) =>
    db.inOrg(mine.org.id, (tx) => tx.execute(typeof query === "string" ? sql.raw(query) : query));
  afterAll(() => Promise.all([app.close(), db.close()]));

  test("queries run as a role that cannot bypass it", async () => {
    const [role] = await asMine("select rolsuper, rolbypassrls from pg_roles where rolname = current_user");
    expect(role).toEqual({ rolsuper: false, rolbypassrls: false });
  });

  test("it is enabled and forced on every table but the installation's own and the search index", async () => {
    const all = await app.sql`
      select relname, relrowsecurity and relforcerowsecurity as fenced from pg_class
      where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'v', 'm') order by 1`;
    const names = (fenced) => all.filter((row) => row.fenced === fenced).map((row) => row.relname);
    expect(names(false)).toEqual([
      "encryption_keys",
      "flotilla_migrations",
      "memory_index",
      "replicas",
      "sign_in_codes",
    ]);
    expect(names(true).sort()).toEqual(tables.map(({ table }) => table).sort());
  });

  test("every tenant table has a foreign key, and each one pairs org with org", async () => {
    const keys = await app.sql`
      select conrelid::regclass::text as owner, confrelid::regclass::text as target, conname,
        (select attname from pg_attribute where attrelid = confrelid and attnum = confkey[array_position(conkey,
          (select attnum from pg_attribute where attrelid = conrelid and attname = 'org_id'))]) as paired
      from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace
        and conrelid <> 'memory_index'::regclass`;
    for (const key of keys) expect(key.paired, key.conname).toBe(key.target === "orgs" ? "id" : "org_id");
    expect(new Set(["orgs", ...keys.map((key) => key.owner)])).toEqual(new Set(tables.map(({ table }) => table)));
  });

  test("a query with its org filter left out returns no other org's rows", async () => {
    const stored = await storedRows(app, theirs.org.id);
    for (const { table, column } of tables) {
      expect(stored[table], `seedOrg must put a row in ${table}`).not.toEqual([]);
      expect([...(await asMine(`select distinct ${column} as org from ${table}`))], table).toEqual([
        { org: mine.org.id },
      ]);
    }
  });

  test("no row can be written for another org", async () => {
    for (const { table, column } of tables) {
      const [{ row }] = await app.sql.unsafe(`select to_json(t)::text as row from ${table} t where ${column} = $1`, [
        theirs.org.id,
      ]);
      const copy = sql`insert into ${sql.raw(table)} overriding system value
                       select * from json_populate_record(null::${sql.raw(table)}, ${row}::text::json)`;
      await expect(asMine(copy), table).rejects.toMatchObject(POLICY_VIOLATION);
    }
    await expect(asMine(`update secrets set org_id = '${theirs.org.id}'`)).rejects.toMatchObject(POLICY_VIOLATION);
  });

  test("a row cannot point at another org's workspace", async () => {
    await expect(asMine(`update workspaces set parent_id = '${theirs.agent.id}'`)).rejects.toMatchObject({
      code: "23503",
    });
  });

  test("the logs cannot be rewritten, nor the audit log erased, even by their own org", async () => {
    const before = await storedRows(app, mine.org.id);
    await asMine("update audit_log set actor = 'nobody'");
    await asMine("update activity set summary = 'rewritten'");
    await asMine("update events set type = 'REWRITTEN'");
    await asMine("delete from audit_log");
    expect(await storedRows(app, mine.org.id)).toEqual(before);
  });

  test("the system scope reads only what lookups and sweeps need, and writes nothing of an org", async () => {
    const readable = [];
    for (const { table } of tables) {
      const run = (query: string) => db.asSystem((tx) => tx.execute(sql.raw(query)));
      if ((await run(`select 1 from ${table}`)).length > 0) readable.push(table);
      expect(await run(`delete from ${table} returning 1`), table).toHaveLength(0);
    }
    expect(readable).toEqual([
      "orgs",
      "activity",
      "alert_deliveries",
      "approvals",
      "delegations",
      "events",
      "inbound_webhooks",
      "schedules",
      "stored_values",
      "tasks",
      "tokens",
      "workspaces",
    ]);
  });

  test("an update or delete with no filter leaves other orgs alone", async () => {
    const before = await storedRows(app, theirs.org.id);
    const doomed = await seedOrg(app);
    await db.inOrg(doomed.org.id, async (tx) => {
      for (const { table, column } of tables.toReversed()) {
        await tx.execute(sql.raw(`update ${table} set ${column} = ${column}`));
        await tx.execute(sql.raw(`delete from ${table}`));
      }
    });
    expect(Object.values(await storedRows(app, doomed.org.id)).flat()).toEqual([]);
    expect(await storedRows(app, theirs.org.id)).toEqual(before);
  });
});
