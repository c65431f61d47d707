import { expect } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, newSlowAgent, passDeadline, send, statesUntil } from "../../test/messaging.ts";

const taskOf = async (app, agent) => (await app.sql`select * from tasks where target_id = ${agent.id}`)[0];

test("a task is committed before it is delivered, and logged only at its outcome", async ({ app, org }) => {
  const watcher = await org.socket();
  let onArrival: unknown;
  const agent = await newPushAgent(org, async () => {
    onArrival = { task: await taskOf(app, agent), log: await logOf(org, agent) };
    return { result: "done" };
  });
  await send(org, agent, "hi");
  const [row] = await logOf(org, agent);
  expect(onArrival).toMatchObject({ task: { id: row.task_id, state: "working" }, log: [] });
  expect(await statesUntil(watcher, row.task_id, "completed")).toEqual(["working", "completed"]);
});

test("a message that cannot be stored is not delivered", async ({ start }) => {
  const app = await start();
  const org = await app.newOrg();
  const agent = await newPushAgent(org);
  await app.sql`alter table tasks add check (summary <> 'refused')`;
  expect((await send(org, agent, "refused")).status).toBe(500);
  await send(org, agent, "stored");
  expect(agent.server.requests.map(({ body }) => body.params.message.parts[0].text)).toEqual(["stored"]);
});

test.for(["", "?purge=true"])(
  "removing a target%s ends a push on another replica",
  async (query, { app, org, start }) => {
    const other = await start(app.sameInstallation);
    const [agent, peer] = [await newSlowAgent(org), await org.newAgent()];
    const call = send(peer.at(other.url), agent, "hi");
    await agent.reached();
    await org.delete(agent.path + query);

    const reason = "the workspace was removed before it answered";
    expect(await call).toMatchObject({ status: 502, body: { error: reason, code: "workspace_removed" } });
    await expect.poll(() => agent.hangUps).toHaveLength(1);
    // It heard on the line, so it is not told a second time.
    expect(await logOf(org, peer)).toEqual([]);
  },
);

test("removing a poller fails what waits for it, and tells the senders", async ({ org }) => {
  const [agent, peer, watcher] = [await org.newAgent(), await org.newAgent(), await org.socket()];
  const read = (await send(peer, agent, "read")).body.task_id;
  await agent.inbox();
  const unread = (await send(peer, agent, "unread")).body.task_id;
  await org.delete(agent.path);
  expect(await statesUntil(watcher, read, "failed")).toEqual(["submitted", "working", "failed"]);
  expect(await statesUntil(watcher, unread, "failed")).toEqual(["submitted", "failed"]);
  expect((await logOf(org, peer, "type=error")).map((row) => row.task_id).sort()).toEqual([read, unread].sort());
});

test("a push has 30 minutes, and the sweep ends one that overstays", async ({ app, org }) => {
  const agent = await newSlowAgent(org);
  const call = send(org, agent, "hi");
  await agent.reached();
  const task = await taskOf(app, agent);
  expect(Math.round((task.deadline_at - task.created_at) / 60_000)).toBe(30);
  await passDeadline(app, task.id);
  expect(await call).toMatchObject({ status: 504, body: { code: "agent_timeout" } });
  expect(await logOf(org, agent)).toMatchObject([
    { status: "error", error_detail: "the agent did not answer in time" },
  ]);
});

test("a dead replica's push fails with a reason, and is not sent again", async ({ app, org, start }) => {
  const relay = await startDatabaseRelay(app.database.url);
  const doomed = await start({ ...app.sameInstallation, databaseUrl: relay.url });
  const [agent, bystander, peer] = [await newSlowAgent(org), await newSlowAgent(org), await org.newAgent()];
  const [call, liveCall] = [send(peer.at(doomed.url), agent, "hi"), send(peer, bystander, "hi")];
  await Promise.all([agent.reached(), bystander.reached()]);

  relay.cut();
  const { replica_id } = await taskOf(app, agent);
  await app.sql`update replicas set seen_at = now() - interval '1 minute' where id = ${replica_id}`;
  const failure = { status: "error", error_detail: expect.stringContaining("it may have been handled") };
  // A replica judges others only after 10 seconds of its own uptime.
  await expect
    .poll(() => logOf(org, peer), { timeout: 50_000, interval: 250 })
    .toMatchObject([{ kind: "result", data: { text: failure.error_detail } }, failure]);

  bystander.answer("unharmed");
  expect((await liveCall).body.result.parts[0].text).toBe("unharmed");
  relay.mend();
  await expect.poll(async () => (await org.at(doomed.url).get(agent.path)).status).toBe(200);
  agent.answer("too late to count");
  await call;
  await doomed.close();
  expect(await logOf(org, agent)).toMatchObject([failure]);
  expect(agent.server.requests).toHaveLength(1);
});
