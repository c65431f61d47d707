import { expect } from "vitest";
import { answerWith, message, test } from "../../test/fixtures.ts";
import {
  enqueue,
  logOf,
  makeDue,
  newBusyAgent,
  newPushAgent,
  nextMessage,
  readTask,
  send,
  taskWhen,
} from "../../test/messaging.ts";

test("a busy agent's messages are queued, and go in order once a heartbeat shows room", async ({ org }) => {
  const [agent, peer] = [await newBusyAgent(org, { max_concurrent_tasks: 2 }), await org.newAgent()];
  const receipts = [await send(org, agent, "1"), await send(peer, agent, "2"), await send(org, agent, "3")];
  for (const [index, { status, body }] of receipts.entries())
    expect([status, body]).toMatchObject([202, { queued: true, queue_id: body.task_id, queue_depth: index + 1 }]);
  expect(receipts.map(({ body }) => body.result?.parts[0].text)).toEqual([
    undefined,
    expect.stringContaining("queued"),
    undefined,
  ]);
  expect([agent.server.requests.length, await logOf(org, agent)]).toEqual([1, []]);

  agent.state.busy = false;
  await agent.heartbeat({ active_tasks: 2 });
  expect(await readTask(org, receipts[0].body.queue_id)).toMatchObject({ state: "submitted", attempt: 1 });
  const watcher = await org.socket();
  await agent.heartbeat({ active_tasks: 1 });
  await taskWhen(org, receipts[2].body.queue_id, { state: "completed", error: null, error_code: null });
  expect(agent.state.taken).toEqual(["1", "2", "3"]);
  expect(await logOf(org, agent, "order=asc")).toMatchObject(
    ["1", "2", "3"].map((summary) => ({ summary, status: "ok" })),
  );
  expect(await nextMessage(peer)).toMatchObject({ kind: "result", text: "echo: 2" });
  expect((await watcher.next("A2A_RESPONSE")).payload.task_id).toBe(receipts[0].body.queue_id);
});

test("with no heartbeat, a timer tries again", async ({ org }) => {
  const times = [];
  const agent = await newPushAgent(org, (_, response) =>
    times.push(performance.now()) === 1 ? void response.writeHead(503).end() : answerWith("free now"),
  );
  await taskWhen(org, await enqueue(org, agent, "hi"), { state: "completed", answer: "free now", attempt: 2 });
  expect(times[1] - times[0]).toBeGreaterThan(1900);
});

test("the pauses grow, the fifth refusal fails the message, and the next takes its place", async ({ app, org }) => {
  const agent = await newPushAgent(org, (_, response) => void response.writeHead(429).end());
  const peer = await org.newAgent();
  const id = await enqueue(peer, agent, "first");
  const next = await enqueue(peer, agent, "second");
  const stored = async () =>
    (
      await app.sql`select attempt, state, extract(epoch from due_at - updated_at)::int as pause from tasks where id = ${id}`
    )[0];
  for (let task = await stored(); task.state !== "failed"; task = await stored()) {
    if (task.state !== "submitted") continue;
    expect(task.pause).toBe([2, 8, 32, 128][task.attempt - 1]);
    await agent.heartbeat();
  }
  expect(await readTask(org, id)).toMatchObject({ error_code: "agent_busy", attempt: 5 });
  expect(await logOf(org, agent)).toMatchObject([
    { task_id: id, status: "error", error_detail: expect.stringContaining("busy") },
  ]);
  expect(await nextMessage(peer)).toMatchObject({ kind: "result", text: expect.stringContaining("busy") });
  await expect.poll(async () => (await readTask(org, next)).attempt).toBeGreaterThan(0);
  await org.delete(agent.path);
});

test("the same message, while it waits, keeps its place and its id", async ({ org }) => {
  const [agent, peer] = [await newBusyAgent(org), await org.newAgent()];
  const queue = async (client, text: string) =>
    (await client.post(`${agent.path}/a2a`, message(text, { messageId: "1" }))).body;
  const { queue_id } = await queue(org, "hi");
  expect(await queue(org, "hi")).toMatchObject({ queue_id, queue_depth: 1 });
  expect(await queue(org, "other words")).toMatchObject({ queue_depth: 2 });
  expect(await queue(peer, "hi")).toMatchObject({ queue_depth: 3 });
  await org.post(`/tasks/${queue_id}/cancel`);
  expect((await queue(org, "hi")).queue_id).not.toBe(queue_id);
});

test("canceling the head lets the rest go on", async ({ org }) => {
  const agent = await newBusyAgent(org);
  const [head, next] = [await enqueue(org, agent, "head"), await enqueue(org, agent, "next")];
  agent.state.busy = false;
  await org.post(`/tasks/${head}/cancel`);
  await taskWhen(org, next, { state: "completed" });
  expect(agent.state.taken).toEqual(["next"]);
});

test("a paused agent's queue waits for it", async ({ org }) => {
  const agent = await newBusyAgent(org);
  const id = await enqueue(org, agent, "hi");
  agent.state.busy = false;
  await org.post(`${agent.path}/pause`);
  await agent.heartbeat();
  expect(await readTask(org, id)).toMatchObject({ state: "submitted", attempt: 1 });
  await org.post(`${agent.path}/resume`);
  await agent.heartbeat();
  await taskWhen(org, id, { state: "completed" });
});

test("the queue outlives the replica that took its messages", async ({ app, org, start }) => {
  const doomed = await start(app.sameInstallation);
  const [agent, peer] = [await newBusyAgent(org), await org.newAgent()];
  const id = await enqueue(peer.at(doomed.url), agent, "1");
  await enqueue(peer.at(doomed.url), agent, "2");
  await doomed.close();
  agent.state.busy = false;
  await makeDue(app, id);
  expect([(await nextMessage(peer)).text, (await nextMessage(peer)).text]).toEqual(["echo: 1", "echo: 2"]);
});

test("a full queue is 503, with a time to come back", async ({ app, org }) => {
  const agent = await newBusyAgent(org);
  const id = await enqueue(org, agent, "hi");
  await app.sql`
    insert into tasks overriding user value
    select copy.* from tasks t, (select gen_random_uuid() as id from generate_series(2, 10000)) fresh,
      jsonb_populate_record(t, jsonb_build_object('id', fresh.id, 'due_at', null)) copy
    where t.id = ${id}`;
  const refused = await send(org, agent, "one more");
  expect(refused).toMatchObject({ status: 503, body: { busy: true, retry_after: 30 } });
  expect(refused.headers.get("retry-after")).toBe("30");
});
