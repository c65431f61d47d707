import { readFile } from "node:fs/promises";
import { describe, expect, onTestFinished } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, newBusyAgent, newSlowAgent, nextMessage, send } from "../../test/messaging.ts";
import { blockedTransactions } from "../../test/stored.ts";

/** Our own samples, by name and labels, without the prefix. */
async function scrape(app): Promise<Record<string, number>> {
  const { status, text } = await app.operator.get("/metrics");
  expect(status, text).toBe(200);
  return Object.fromEntries(
    [...text.matchAll(/^flotilla_(\S+) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]),
  );
}

const fleetFigures = (samples) => Object.keys(samples).filter((name) => name.startsWith("fleet_"));
const readiness = async (app) => (await app.anonymous.get("/ready")).status;

describe("metrics", () => {
  test("every replica counts the agents and queues of all orgs, and names none", async ({ start }) => {
    const first = await start();
    const second = await start(first.sameInstallation);
    expect(await scrape(first)).toMatchObject({
      'fleet_agents{status="online"}': 0,
      'fleet_queue_depth{delivery="poll"}': 0,
      'fleet_queue_oldest_age_seconds{delivery="poll"}': 0,
    });

    const [org, other] = [await first.newOrg(), await first.newOrg()];
    const [worker, idle, removed] = [await org.newAgent(), await other.newAgent(), await org.newAgent()];
    await org.delete(removed.path);
    for (const state of ["completed", "input-required", undefined]) {
      await enqueue(org, worker, "taken");
      const held = await nextMessage(worker);
      if (state) await act(worker, "reply", held, { text: "so", state });
    }
    await enqueue(org, worker, "waits");
    const old = await enqueue(other, idle, "waits for long");
    await first.sql`update tasks set created_at = now() - interval '1 hour' where id = ${old}`;
    const busy = await newBusyAgent(org);
    await enqueue(org, busy, "waits for a push");
    await org.post(`${busy.path}/pause`);

    for (const replica of [first, second]) {
      await expect
        .poll(() => scrape(replica))
        .toMatchObject({
          'fleet_agents{status="online"}': 1,
          'fleet_agents{status="awaiting_agent"}': 1,
          'fleet_agents{status="paused"}': 1,
          'fleet_agents{status="offline"}': 0,
          'fleet_queue_depth{delivery="poll"}': 2,
          'fleet_queue_depth{delivery="push"}': 1,
          'fleet_queue_oldest_age_seconds{delivery="poll"}': expect.closeTo(3600, -3),
          'fleet_tasks{state="working",delivery="poll"}': 1,
          'fleet_tasks{state="input-required",delivery="poll"}': 1,
          fleet_replicas: 2,
        });
    }
    expect((await first.operator.get("/metrics")).text).not.toMatch(/removed"|[0-9a-f]{8}-[0-9a-f]{4}/);
  });

  test("a task's next turn has waited only since it was sent", async ({ app, org }) => {
    const agent = await org.newAgent();
    const taskId = await enqueue(org, agent, "first");
    await act(agent, "reply", await nextMessage(agent), { text: "which?", state: "input-required" });
    await app.sql`update tasks set created_at = now() - interval '1 day' where id = ${taskId}`;
    const params = { message: { role: "user", taskId, parts: [{ kind: "text", text: "that one" }] } };
    expect(
      (await org.post(`${agent.path}/a2a`, { jsonrpc: "2.0", id: 1, method: "message/send", params })).body.task_id,
    ).toBe(taskId);
    await expect
      .poll(() => scrape(app))
      .toMatchObject({
        'fleet_queue_depth{delivery="poll"}': 1,
        'fleet_queue_oldest_age_seconds{delivery="poll"}': expect.closeTo(0, -3),
      });
  });

  test("pushes, parked waits and sockets are counted while they last", async ({ app, org }) => {
    const [slow, polling] = [await newSlowAgent(org), await org.newAgent()];
    const open = (count: number) => ({
      pushes_in_flight: count,
      'parked_waits{awaits="workspace"}': count,
      event_connections: count,
    });
    const pending = [send(org, slow, "hold this"), nextMessage(polling)];
    const watcher = await org.socket();
    await expect.poll(() => scrape(app)).toMatchObject({ ...open(1), database_up: 1, database_listening: 1 });

    slow.answer("done");
    await send(org, polling, "wake up");
    watcher.close();
    await Promise.all(pending);
    await expect.poll(() => scrape(app)).toMatchObject(open(0));
  });

  test("without the database a scrape has the process's figures, and none of the fleet's", async ({ app, start }) => {
    const relay = await startDatabaseRelay(app.database.url);
    const replica = await start({ ...app.sameInstallation, databaseUrl: relay.url });
    onTestFinished(relay.mend);
    await expect.poll(async () => fleetFigures(await scrape(replica))).not.toEqual([]);

    relay.cut();
    expect(await readiness(replica)).toBe(503);
    const samples = await scrape(replica);
    expect(samples).toMatchObject({
      database_up: 0,
      'http_request_duration_seconds_count{operation="getReadiness",status="503"}': 1,
    });
    expect(fleetFigures(samples)).toEqual([]);
    expect((await replica.operator.get("/metrics")).text).toMatch(/^process_resident_memory_bytes \d+$/m);
    await expect.poll(() => scrape(replica)).toMatchObject({ database_listening: 0 });

    relay.mend();
    await expect.poll(() => scrape(replica)).toMatchObject({ database_up: 1, fleet_replicas: 2 });
  });

  test("the manual lists every metric, and its alerts use no other", async ({ app }) => {
    await expect.poll(async () => fleetFigures(await scrape(app))).not.toEqual([]);
    const served = (await app.operator.get("/metrics")).text.match(/(?<=^# TYPE )flotilla_\w+/gm);
    const page = await readFile(new URL("../../../../docs/monitoring.md", import.meta.url), "utf8");
    const named = page.match(/\bflotilla_\w+/g).map((name) => name.replace(/_(?:bucket|count|sum)$/, ""));
    expect(new Set(named)).toEqual(new Set(served));
  });
});

describe("readiness", () => {
  test("it holds while requests have used up the pool", async ({ app }) => {
    // The operator's token needs no look at the table that is locked here.
    const orgs = await Promise.all(Array.from({ length: 12 }, () => app.newOrg()));
    const clients = orgs.map(({ id }) => app.operator.with({ "X-Molecule-Org-Id": id }));
    await app.sql.begin(async (tx) => {
      await tx`lock table workspaces`;
      const flood = [...clients, ...clients].map((client) => client.get("/workspaces"));
      onTestFinished(async () => void (await Promise.all(flood)));
      await expect.poll(async () => (await blockedTransactions(app)).length).toBeGreaterThanOrEqual(10);
      expect(await readiness(app)).toBe(200);
      expect(await scrape(app)).toMatchObject({ database_up: 1 });
    });
  });

  test("a database that takes no writes is not ready", async ({ start }) => {
    const app = await start();
    const setReadOnly = (value: string) =>
      app.sql.begin("read write", async (tx) => {
        await tx.unsafe(
          `alter database ${new URL(app.database.url).pathname.slice(1)} set default_transaction_read_only = ${value}`,
        );
      });
    const reconnect = () => app.sql`
      select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and application_name = 'flotilla'`;
    await setReadOnly("on");
    await reconnect();
    // Once reads work again, the 503 is no longer that of the broken connections.
    await expect.poll(async () => (await app.operator.get("/orgs")).status).toBe(200);
    expect([await readiness(app), await readiness(app)]).toEqual([503, 503]);
    await setReadOnly("off");
    await reconnect();
    await expect.poll(() => readiness(app)).toBe(200);
  });
});
