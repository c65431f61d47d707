import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { flotilla, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent } from "../support/http.ts";
import type { Env } from "../support/process.ts";
import { type Cluster, startCluster } from "./support/cluster.ts";
import { violations } from "./support/history.ts";
import { watch } from "./support/messages.ts";
import { pgbouncerPath, startPgBouncer } from "./support/pgbouncer.ts";
import { Workload } from "./support/workload.ts";

const SLOW = { timeout: 60_000, interval: 200 };

let server: ExternalPostgres;
beforeAll(async () => {
  server = await startExternalPostgres();
});
afterAll(() => server?.stop());
beforeEach(({ skip }) => skip(!pgbouncerPath && process.env.CI !== "true", "install PgBouncer to run this test"));

/** Starts two replicas on an empty database, and has them carry every kind of message, webhooks included. */
async function expectToWork(env: Env): Promise<Cluster> {
  const cluster = await startCluster([env, env]);
  const workload = new Workload(cluster, "pgbouncer");
  await workload.start();
  await expect.poll(() => workload.history.sent.length, SLOW).toBeGreaterThan(60);
  await workload.stopSending();
  await expect.poll(async () => violations(await workload.takeStock()), SLOW).toEqual([]);
  expect(workload.history.sent.filter(({ acknowledged }) => !acknowledged)).toEqual([]);
  expect(workload.history.tasks.filter(({ state }) => state !== "completed")).toEqual([]);

  // The org of one transaction must not stay on a server connection for the next.
  const stranger = callerOf(cluster, (await cluster.admin("POST", "/orgs", { name: "Other" })).body.admin_token);
  for (const path of ["/workspaces", "/tasks"]) expect((await stranger("GET", path)).body).toEqual([]);

  const { id, token } = await createAgent(cluster.admin, "Revoked");
  const socket = await watch(cluster.replica(0).url, token);
  await callerOf(cluster.replica(1))("DELETE", `/workspaces/${id}/tokens`);
  expect(await socket.closeCode).toBe(4401);
  return cluster;
}

test("everything works behind PgBouncer in transaction mode", async () => {
  const direct = await server.createDatabase();
  const cluster = await expectToWork({
    DATABASE_URL: await startPgBouncer(direct),
    DATABASE_LISTEN_URL: direct,
    FLOTILLA_PREPARED_STATEMENTS: "false",
  });
  for (const replica of cluster.processes) expect(replica.stderr()).not.toMatch(/pooler/);
});

test("with only DATABASE_URL set it still works, and the log names the setting that is missing", async () => {
  const cluster = await expectToWork({ DATABASE_URL: await startPgBouncer(await server.createDatabase()) });
  for (const replica of cluster.processes) {
    await expect.poll(replica.stderr).toContain("set DATABASE_LISTEN_URL");
    expect(replica.stderr()).not.toContain("prepared statement");
  }
});

test.each([
  ["refuses", ""],
  ["ignores", "ignore_startup_parameters = role, options"],
])("a superuser's login stops the start when the pooler %s the switch to a plain role", async (_, settings) => {
  const exit = await flotilla(["serve"], {
    DATABASE_URL: await startPgBouncer(server.superuserUrl, settings),
    SECRETS_ENCRYPTION_KEY: randomBytes(32).toString("base64"),
    FLOTILLA_DATA_DIR: await scratchDir(),
    PORT: "0",
  });
  expect(exit).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^flotilla: DATABASE_URL.*pooler.*plain role.*\n$/),
  });
});
