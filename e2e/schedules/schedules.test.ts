import postgres from "postgres";
import { expect, onTestFinished, test } from "vitest";
import { startCluster } from "../faults/support/cluster.ts";
import { createPushAgent } from "../faults/support/messages.ts";
import { startExternalPostgres } from "../support/external-postgres.ts";
import { flotilla, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent, type Json } from "../support/http.ts";

const SLOW = { timeout: 60_000, interval: 50 };
const EACH = 10;

test("with two replicas and kill -9 at the due time each firing is one task, and the command manages them", async () => {
  const server = await startExternalPostgres();
  onTestFinished(() => server.stop());
  const database = await server.createDatabase();
  const cluster = await startCluster(
    [0, 1].map((place) => ({ DATABASE_URL: `${database}?application_name=replica${place}` })),
  );
  const sql = postgres(Object.assign(new URL(server.superuserUrl), { pathname: new URL(database).pathname }).href, {
    max: 3,
  });
  onTestFinished(() => sql.end({ timeout: 0 }));

  const { id: inbox, token } = await createAgent(cluster.admin, "Scout");
  const pushed: string[] = [];
  const pushTarget = await createPushAgent(cluster.admin, (text) => pushed.push(text));
  const prompts = Array.from({ length: EACH }, (_, nth) => `Run ${nth}`);
  for (const id of [inbox, pushTarget]) {
    const make = (prompt: string) =>
      cluster.admin("POST", `/workspaces/${id}/schedules`, { cron_expr: "0 0 29 2 *", prompt });
    await Promise.all(prompts.map(make));
  }
  const makeDue = () => sql`update schedules set next_run_at = now()`;
  const count = async (rows: Promise<unknown[]>): Promise<number> => (await rows).length;
  const haveRun = (times: number) =>
    expect.poll(() => count(sql`select from schedules where run_count = ${times}`), SLOW).toBe(2 * EACH);

  const heldUp = (place: number, ...locks: string[]) => {
    const waiting = () =>
      sql`select from pg_stat_activity where application_name = ${`replica${place}`} and wait_event = any(${locks}::text[])`;
    return expect.poll(() => count(waiting()), { ...SLOW, interval: 10 }).toBeGreaterThan(0);
  };

  // The history is written after the task and before the schedule moves on, so this stops a firing halfway.
  await sql.begin(async (tx) => {
    await tx`lock table schedule_runs in share mode`;
    await makeDue();
    await heldUp(0, "relation");
    await cluster.kill(0);
  });
  const restarting = cluster.start(0);
  await haveRun(1);
  await expect.poll(() => pushed.toSorted(), SLOW).toEqual(prompts);
  const agent = callerOf(cluster.replica(1), token);
  const { messages } = (await agent("POST", `/workspaces/${inbox}/inbox/receive`, { limit: 100 })).body;
  expect(messages.map(({ text }: Json) => text).sort()).toEqual(prompts);
  for (const { task_id } of messages) await agent("POST", `/workspaces/${inbox}/inbox/${task_id}/ack`, {});
  await restarting;

  // Both read the same due rows before either can act on them.
  await sql.begin(async (tx) => {
    await tx`select from feeds for no key update`;
    await makeDue();
    for (const place of [0, 1]) await heldUp(place, "transactionid", "tuple");
  });
  await haveRun(2);
  await expect.poll(() => pushed.toSorted(), SLOW).toEqual([...prompts, ...prompts].sort());
  await cluster.kill(1);

  const home = await scratchDir();
  const { url } = cluster.replica(0);
  const run = (...args: string[]) =>
    flotilla(["schedule", ...args], { HOME: home, PLATFORM_URL: url, ADMIN_TOKEN: cluster.adminToken });
  const [created, impossible] = await Promise.all([
    run("create", "Scout", "--name", "News", "--every", "12h", "--prompt", "What is new?"),
    run("create", "Scout", "--cron", "0 0 30 2 *", "--prompt", "Never"),
  ]);
  expect(created.code, created.stderr).toBe(0);
  expect(impossible).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--cron names a date that never occurs"),
  });
  const [, fired] = await Promise.all([
    run("update", "Scout", "News", "--cron", "0 9 * * 1-5", "--timezone", "Europe/Berlin", "--disable"),
    run("run", "Scout", "news"),
  ]);
  const [listed, history] = await Promise.all([run("list", "Scout"), run("history", "Scout", "News")]);
  expect(listed.stdout).toContain(
    `${created.stdout.trim()}\tNews\tAt 09:00, on weekdays (Europe/Berlin)\toff\tok\tWhat is new?\n`,
  );
  expect(history.stdout).toContain(`\tok\t${fired.stdout.trim()}\tsubmitted\t`);
  expect((await run("remove", "Scout", "News")).code).toBe(0);

  const admin = callerOf(cluster.replica(0));
  for (const id of [inbox, pushTarget]) {
    const schedules: Json[] = (await admin("GET", `/workspaces/${id}/schedules`)).body;
    expect(schedules).toHaveLength(EACH);
    for (const schedule of schedules) {
      const runs: Json[] = (await admin("GET", `/workspaces/${id}/schedules/${schedule.id}/history`)).body;
      const tasks = await sql`select id from tasks where caller = ${`schedule:${schedule.id}`} order by seq desc`;
      expect(tasks).toHaveLength(2);
      expect(runs.map((each) => each.task_id)).toEqual(tasks.map((task) => task.id));
    }
  }
  expect(pushed).toHaveLength(2 * EACH);
});
