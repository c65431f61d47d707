import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { pino } from "pino";
import postgres from "postgres";
import { describe, expect, onTestFinished } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { createDatabase, message, test } from "../../test/fixtures.ts";
import { blockedTransactions } from "../../test/stored.ts";

const SECRET = "bound-value-51c2";

describe("starting", () => {
  test.for(["url", "superuserUrl"])("servers that start at once migrate once (%s)", async (login, { start }) => {
    const database = await createDatabase();
    const settings = { database, databaseUrl: database[login], adminToken: "one-token-for-all-replicas" };
    const [first, second] = await Promise.all([start(settings), start(settings)]);
    const migrations = readMigrationFiles({ migrationsFolder: first.config.migrationsDir });
    expect(await first.sql`select from flotilla_migrations`).toHaveLength(migrations.length);
    const { body: orgs } = await first.operator.get("/orgs");
    expect(orgs).toHaveLength(1);
    expect((await second.operator.get("/orgs")).body).toEqual(orgs);
  });

  test("a database that a newer release has used is refused", async ({ start }) => {
    const app = await start();
    await app.sql`insert into flotilla_migrations (position, hash) values (9999, 'from the future')`;
    await expect(start(app.sameInstallation)).rejects.toThrow(/newer Flotilla/);
  });

  test("a migration that fails leaves the database as it was", async ({ app, start }) => {
    const migrationsDir = await mkdtemp(join(tmpdir(), "flotilla-migrations-"));
    onTestFinished(() => rm(migrationsDir, { recursive: true }));
    await cp(app.config.migrationsDir, migrationsDir, { recursive: true });
    await writeFile(join(migrationsDir, "0001_force_row_level_security.sql"), "select from no_such_table");
    const database = await createDatabase();
    await expect(start({ database, migrationsDir })).rejects.toThrow(/DATABASE_URL.*no_such_table/);
    const sql = postgres(database.url, { max: 1 });
    onTestFinished(() => sql.end());
    expect(await sql`select from pg_tables where schemaname = 'public'`).toHaveLength(0);
  });

  test("a wrong password is named as DATABASE_URL, and not repeated", async ({ app, start }) => {
    const databaseUrl = Object.assign(new URL(app.database.url), { password: SECRET }).href;
    const error = await start({ database: app.database, databaseUrl }).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "StartupError", message: expect.stringContaining("DATABASE_URL") });
    expect(error.message).not.toContain(SECRET);
  });

  test("it works without prepared statements", async ({ app, start }) => {
    const replica = await start({ ...app.sameInstallation, preparedStatements: false });
    const org = await replica.newOrg();
    const agent = await org.newAgent();
    expect((await agent.heartbeat()).status).toBe(200);
    expect((await org.post(`${agent.path}/a2a`, message("hello"))).body.status).toBe("queued");
  });
});

describe("failing", () => {
  async function startBehindRelay(app, start, overrides = {}) {
    const relay = await startDatabaseRelay(app.database.url);
    const replica = await start({ ...app.sameInstallation, databaseUrl: relay.url, ...overrides });
    onTestFinished(relay.mend);
    return { relay, replica };
  }

  test("an outage gives 503 with no bound value, and requests recover unaided", async ({ app, start }) => {
    const { relay, replica } = await startBehindRelay(app, start);
    const org = await replica.newOrg();
    const agent = await org.newAgent();
    relay.cut();
    const answers = await Promise.all([
      replica.anonymous.get("/ready"),
      replica.operator.post("/workspaces", { name: SECRET }),
      org.put("/settings/secrets", { key: "KEY", value: SECRET }),
      org.post(`${agent.path}/a2a`, message(SECRET)),
      agent.heartbeat({ current_task: SECRET }),
      replica.anonymous.post("/registry/register", { id: agent.id, agent_card: { name: SECRET } }),
    ]);
    for (const answer of answers) {
      expect(answer).toMatchObject({ status: 503, body: { code: "platform_unavailable" } });
      expect(answer.headers.get("retry-after")).toBe("1");
      expect(answer.text).not.toContain(SECRET);
    }
    expect((await replica.anonymous.get("/health")).body).toEqual({ status: "ok" });

    relay.mend();
    await expect.poll(async () => (await agent.heartbeat()).status).toBe(200);
    await expect.poll(async () => (await replica.anonymous.get("/ready")).body).toEqual({ status: "ready" });
    expect(replica.logLines.join("")).not.toMatch(new RegExp(`${SECRET}|insert into|select `, "i"));
  });

  test("an agent whose token cannot be checked gets 503, never the address's 429", async ({ app, start }) => {
    const { relay, replica } = await startBehindRelay(app, start, { rateLimit: 2 });
    const agent = await (await app.newOrg()).newAgent();
    const beat = () => agent.at(replica.url).post("/registry/heartbeat", { workspace_id: agent.id });
    relay.cut();
    const answers = await Promise.all([beat(), beat(), beat(), beat()]);
    expect(answers.map((answer) => answer.body.code)).toEqual(Array(4).fill("platform_unavailable"));
  });

  test("a connection lost inside a transaction gives 503, and writes nothing", async ({ app, start }) => {
    const { relay, replica } = await startBehindRelay(app, start);
    const org = await replica.newOrg();
    await app.sql.begin(async (tx) => {
      await tx`select from orgs where id = ${org.id} for update`;
      const creating = org.post("/workspaces", { name: SECRET });
      const blocked = () => blockedTransactions(app);
      await expect.poll(blocked).toHaveLength(1);
      relay.cut();
      expect((await creating).status).toBe(503);
    });
    relay.mend();
    await expect.poll(async () => (await org.get("/workspaces")).body).toEqual([]);
  });

  test("a query that fails gives a plain 500, with its values in neither answer nor log", async ({ start }) => {
    const lines = [];
    const app = await start({ logger: pino({}, { write: (line) => lines.push(line) }) });
    // Postgres quotes the value in this error's message.
    await app.sql`alter table workspaces add constraint broken check (name::int > 0)`;
    const answer = await app.operator.post("/workspaces", { name: SECRET });
    expect(answer).toMatchObject({ status: 500, body: { code: "internal_error" } });
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({
        request_id: answer.body.request_id,
        error: expect.objectContaining({ code: "22P02" }),
      }),
    );
    expect(answer.text + lines.join("")).not.toContain(SECRET);
  });
});

test("a database that a plain owner made also opens with a superuser's login", async ({ start }) => {
  const first = await start();
  const agent = await (await first.newOrg()).newAgent({ name: "Kept" });
  await first.server.close();
  const second = await start({ ...first.sameInstallation, databaseUrl: first.database.superuserUrl });
  expect((await agent.at(second.url).get(agent.path)).body.name).toBe("Kept");
});
