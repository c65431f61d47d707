import { expect } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { doorOf, gate } from "../../test/door.ts";
import { createDatabase, test } from "../../test/fixtures.ts";
import { jobsOf, startReceiver } from "../../test/webhooks.ts";

/** Makes a job that calls `receiver`, and gives its task's id. */
async function queueCall(org, receiver) {
  const door = doorOf(org, await org.newAgent());
  const { id } = await door.start("hello", { configuration: { taskPushNotificationConfig: { url: receiver.url } } });
  await door.result("cancel", { id });
  return id;
}

/** A job that is stored as given, and whose task does not exist, so that running it only removes it. */
async function plantJob(app, columns) {
  const taskId = crypto.randomUUID();
  const payload = { orgId: crypto.randomUUID(), taskId, webhookId: "none" };
  await app.sql.begin(async (sql) => {
    const [{ id }] = await sql`select id from graphile_worker.add_job('task_webhook', ${sql.json(payload)}::json)`;
    await sql`update graphile_worker._private_jobs set ${sql(columns)} where id = ${id}`;
  });
  return taskId;
}

// `app` starts here, so that the last test has less of its wait left.
test("a job that has had its last try is dropped", async ({ app, start }) => {
  const id = await plantJob(app, { attempts: 3, max_attempts: 3 });
  await start(app.sameInstallation);
  await expect.poll(() => jobsOf(app, id)).toEqual([]);
});

test("a job that was under way in a database outage is finished, and new ones run", async ({ start }) => {
  const database = await createDatabase();
  const relay = await startDatabaseRelay(database.url);
  const app = await start({ database, databaseUrl: relay.url });
  const org = await app.newOrg();
  const cut = gate();
  const receiver = await startReceiver(() => cut.opened);
  const id = await queueCall(org, receiver);
  await receiver.told("canceled");
  const [{ locked_by }] = await jobsOf(app, id);
  await expect.poll(async () => [...(await app.sql`select job_pool from replicas`)]).toEqual([{ job_pool: locked_by }]);
  const unheardOf = await plantJob(app, { locked_by, locked_at: new Date() });

  relay.cut();
  cut.open({});
  await expect.poll(() => app.logLines.join()).toContain('"loop":"jobs"');
  relay.mend();
  for (const task of [id, unheardOf]) await expect.poll(() => jobsOf(app, task)).toEqual([]);
  const later = await startReceiver();
  await queueCall(org, later);
  await later.told("canceled");
});

test("a job that a dead replica held goes to another", async ({ app }) => {
  const id = await plantJob(app, { locked_by: "dead", locked_at: new Date() });
  await app.sql`insert into replicas (id, seen_at, job_pool) values (gen_random_uuid(), now() - interval '1 hour', 'dead')`;
  // A replica takes another for dead only once it has itself been up for ten seconds.
  await expect.poll(() => jobsOf(app, id), { timeout: 50_000, interval: 200 }).toEqual([]);
});
