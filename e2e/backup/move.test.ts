import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import postgres from "postgres";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { loopbackServer, productForTest, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent, textMessage } from "../support/http.ts";
import { newKey, piped, refuses, succeeds } from "./support/commands.ts";
import { expectFleet, ok, seedFleet } from "./support/fleet.ts";

let external: ExternalPostgres;
beforeAll(async () => {
  external = await startExternalPostgres();
});
afterAll(() => external?.stop());

function asSuperuser(url: string) {
  const sql = postgres(Object.assign(new URL(external.superuserUrl), { pathname: new URL(url).pathname }).href);
  onTestFinished(() => sql.end());
  return sql;
}

test("a serving embedded installation moves to an external Postgres, and all of it works there", async () => {
  let receiverIsUp = false;
  const [missed, heard]: string[][] = [[], []];
  const receiver = await loopbackServer((request, response) => {
    (receiverIsUp ? heard : missed).push(request.url ?? "");
    response.writeHead(receiverIsUp ? 200 : 503).end();
  });
  const old = await productForTest();
  const acme = await seedFleet(old, "Acme", `${receiver.url}/acme`);
  const bolt = await seedFleet(old, "Bolt", `${receiver.url}/bolt`);
  const canceled = await seedFleet(old, "Gone", `${receiver.url}/pending`);
  await ok(callerOf(old, canceled.adminToken)("POST", `/tasks/${canceled.taskId}/cancel`));
  await expect.poll(() => missed).toContain("/pending");

  const dir = await scratchDir();
  const file = join(dir, "all.backup");
  const saved = await succeeds(["backup", file], { FLOTILLA_DATA_DIR: old.dataDir });
  expect(saved).toContain("Saved 4 orgs");
  expect(saved).toContain(`Keep a copy of ${join(old.dataDir, "encryption-key")}`);
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await readdir(dir)).toEqual(["all.backup"]);
  await old.kill("SIGTERM");
  receiverIsUp = true;

  const key = (await readFile(join(old.dataDir, "encryption-key"), "utf8")).trim();
  const DATABASE_URL = await external.createDatabase();
  expect(await refuses(["restore", file], { DATABASE_URL })).toMatch(/no encryption key.*file encryption-key/);
  const env = { DATABASE_URL, SECRETS_ENCRYPTION_KEY: key, ADMIN_TOKEN: old.adminToken };
  const restored = await succeeds(["restore", file], env);
  expect(restored).toMatch(/Restored 4 orgs.*ADMIN_TOKEN/s);
  const everything = saved + restored + gunzipSync(await readFile(file));
  for (const secret of [key, old.adminToken, acme.agent.token, "all of Acme"]) expect(everything).not.toContain(secret);

  // The move took a day: far longer than an agent may be silent, or than a job waits for its next try.
  const sql = asSuperuser(DATABASE_URL);
  await sql`update workspaces set last_seen_at = last_seen_at - interval '1 day'`;
  await sql`update graphile_worker._private_jobs set run_at = run_at - interval '1 day'`;
  const moved = await productForTest({ env });
  await expect.poll(() => heard).toContain("/pending");
  await expectFleet(moved, "Acme", acme);
  await expectFleet(moved, "Bolt", bolt);
  const silent = await ok(callerOf(moved, canceled.adminToken)("GET", `/workspaces/${canceled.agent.id}`));
  expect(silent.status).toBe("online");
  const code = new URL(old.signInLink).hash.replace("#code=", "");
  expect((await fetch(`${moved.url}/auth/session`, { method: "POST", body: JSON.stringify({ code }) })).ok).toBe(false);

  expect(await refuses(["restore", file], env)).toContain("a server is using the database");
  await moved.stop();
  expect(await refuses(["restore", file], env)).toContain("already holds data");
});

test("a backup that writes overtake holds one moment, in all orgs and tables", async () => {
  const env = {
    DATABASE_URL: await external.createDatabase(),
    SECRETS_ENCRYPTION_KEY: newKey(),
    ADMIN_TOKEN: newKey(),
  };
  const server = await productForTest({ env: { ...env, FLOTILLA_RATE_LIMIT: "0" } });
  const otherToken = (await ok(callerOf(server)("POST", "/orgs", { name: "Other" }))).admin_token;
  const [one, other] = [callerOf(server), callerOf(server, otherToken)];
  const [reader, counter] = [await createAgent(one, "Reader"), await createAgent(other, "Counter")];
  // More than any pipe holds, in a table that is saved after the log and before the tasks.
  for (let n = 0; n < 8; n++) {
    const content = randomBytes(375_000).toString("base64");
    await ok(one("PUT", `/workspaces/${reader.id}/files/ballast-${n}`, { content }));
  }

  // Message n goes to one org, and then a secret of the other is set to n.
  let acknowledged = 0;
  let writing = true;
  const writer = (async () => {
    for (let n = 1; writing; acknowledged = n++) {
      await ok(one("POST", `/workspaces/${reader.id}/a2a`, textMessage(String(n))));
      await ok(other("PUT", `/workspaces/${counter.id}/secrets`, { key: "COUNT", value: String(n) }));
    }
  })();
  await expect.poll(() => acknowledged).toBeGreaterThan(2);
  const beforeStart = acknowledged;
  const backup = piped(["backup", "-"], { DATABASE_URL: env.DATABASE_URL });
  await once(backup.child.stdout, "readable");
  const onceStarted = acknowledged;
  await expect.poll(() => acknowledged).toBeGreaterThan(onceStarted + 5);
  expect(backup.child.exitCode).toBeNull();
  const file = await buffer(backup.child.stdout);
  writing = false;
  await writer;
  expect(await backup.ended).toMatchObject({ code: 0 });

  const gone = piped(["backup", "-"], env);
  gone.child.stdout.destroy();
  expect(await gone.ended).toMatchObject({ code: 1, stderr: expect.stringContaining("could not be written") });
  await server.stop();

  // Into a superuser's database this time, where the tables must still go to a plain role.
  const url = await external.createDatabase();
  const DATABASE_URL = Object.assign(new URL(external.superuserUrl), { pathname: new URL(url).pathname }).href;
  const restore = piped(["restore", "-"], { ...env, DATABASE_URL });
  restore.child.stdin.end(file);
  expect(await restore.ended).toMatchObject({ code: 0 });
  const copy = await productForTest({ env: { ...env, DATABASE_URL } });

  const log = await ok(callerOf(copy)("GET", `/workspaces/${reader.id}/activity?type=a2a_receive&limit=500`));
  const kept = log.map((row) => Number(row.data.text)).sort((a, b) => a - b);
  expect(kept).toEqual(kept.map((_, index) => index + 1));
  expect(kept.length).toBeGreaterThanOrEqual(beforeStart);
  expect(kept.length).toBeLessThanOrEqual(onceStarted + 1);
  expect((await ok(callerOf(copy)("GET", `/workspaces/${reader.id}`))).queue_depth).toBe(kept.length);
  const { COUNT } = await ok(callerOf(copy, counter.token)("GET", `/workspaces/${counter.id}/secrets/values`));
  expect([kept.length - 1, kept.length]).toContain(Number(COUNT));
  expect(await asSuperuser(url)`select distinct tableowner from pg_tables where schemaname = 'public'`).toEqual([
    { tableowner: "flotilla_app" },
  ]);
});

test("a backup that is refused or stopped leaves no file, and harms none", async () => {
  const dir = await scratchDir();
  const [file, taken] = [join(dir, "new.backup"), join(dir, "taken.backup")];
  await writeFile(taken, "precious");
  const env = { DATABASE_URL: await external.createDatabase() };
  expect(await refuses(["backup", taken], env)).toContain("--force");
  expect(await refuses(["backup", dir], env)).toContain("not a plain file");
  expect(await refuses(["backup", "--force", taken], env)).toContain("never run on this database");
  expect(await refuses(["backup", file], { FLOTILLA_DATA_DIR: join(dir, "typo") })).toContain("has no database");

  // Stopped while it waits for a migration to end.
  const sql = postgres(env.DATABASE_URL);
  onTestFinished(() => sql.end());
  await sql`create table flotilla_migrations ()`;
  await sql.begin(async (migration) => {
    await migration`lock table flotilla_migrations`;
    const { child, ended } = piped(["backup", "--force", taken], env);
    await expect.poll(() => sql`select from pg_locks where not granted`).toHaveLength(1);
    child.kill("SIGTERM");
    expect((await ended).code).toBe(143);
  });
  expect(await readdir(dir)).toEqual(["taken.backup"]);
  expect(await readFile(taken, "utf8")).toBe("precious");
});
