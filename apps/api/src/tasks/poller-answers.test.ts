import { expect } from "vitest";
import { message, test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, newSlowAgent, passDeadline, send, statesUntil, texts } from "../../test/messaging.ts";

const ask = async (from, to, text = "question") => (await send(from, to, text)).body.task_id;
const notify = (agent, fields = {}) => agent.post(`${agent.path}/notify`, { message: "answer", ...fields });
const depth = async (org, agent) => (await org.get(agent.path)).body.queue_depth;
const replyTo = (agent, row) =>
  agent.post(`/workspaces/${row.source_id}/a2a`, { ...message("answer", { role: "assistant" }), id: row.id });

/** The latest state of each task, once the socket has been told all that is committed. */
async function statesOf(org, watcher, ...taskIds) {
  await watcher.next("WORKSPACE_PROVISIONING", (await org.newAgent()).id);
  const latest = (id) =>
    watcher.frames.findLast((frame) => frame.event === "TASK_STATE" && frame.payload.task_id === id);
  return taskIds.map((id) => latest(id)?.payload.state);
}

test("a person's task waits, is read, and is completed by a notify", async ({ org }) => {
  const [agent, watcher] = [await org.newAgent(), await org.socket()];
  const task = await ask(org, agent);
  await notify(agent, { message: "not an answer, since nothing was read" });
  await logOf(org, agent, "type=a2a_receive");
  expect(await depth(org, agent)).toBe(1);
  await agent.inbox();
  await agent.inbox();
  expect(await depth(org, agent)).toBe(0);
  await notify(agent);
  expect(await statesUntil(watcher, task, "completed")).toEqual(["submitted", "working", "completed"]);
});

test("an answer completes the oldest read task of that sender alone", async ({ org }) => {
  const [agent, ann, bob] = [await org.newAgent(), await org.newAgent(), await org.newAgent()];
  const watcher = await org.socket();
  const tasks = [await ask(bob, agent), await ask(ann, agent), await ask(ann, agent), await ask(org, agent)];
  await agent.inbox();
  await send(agent, ann, "answer", { role: "agent" });
  expect(await statesOf(org, watcher, ...tasks)).toEqual(["working", "completed", "working", "working"]);
  await notify(agent);
  expect(await statesOf(org, watcher, ...tasks)).toEqual(["working", "completed", "working", "completed"]);
});

test("an answer that names its task completes that one, and a repeat takes no other", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const watcher = await org.socket();
  const tasks = [];
  for (const sender of [peer, peer, peer, org, org]) tasks.push(await ask(sender, agent));
  const rows = (await agent.inbox()).body;
  for (const _repeat of [1, 2]) {
    await replyTo(agent, rows[1]);
    await send(agent, peer, "answer", { taskId: tasks[2] });
    await notify(agent, { task_id: tasks[4] });
  }
  expect(await statesOf(org, watcher, ...tasks)).toEqual(["working", "completed", "completed", "working", "completed"]);
});

test("naming another agent's task does not complete it", async ({ org }) => {
  const [agent, peer, meddler] = [await org.newAgent(), await org.newAgent(), await org.newAgent()];
  const watcher = await org.socket();
  const tasks = [await ask(peer, agent), await ask(org, agent)];
  await agent.inbox();
  await send(meddler, peer, "answer", { taskId: tasks[0] });
  await notify(meddler, { task_id: tasks[1] });
  expect(await statesOf(org, watcher, ...tasks)).toEqual(["working", "working"]);
});

test("a notify also answers an outside caller", async ({ org }) => {
  const [agent, watcher] = [await org.newAgent(), await org.socket()];
  const task = await ask(await org.newToken({ scope: "caller", workspace_ids: [agent.id] }), agent);
  await agent.inbox();
  await notify(agent);
  expect(await statesOf(org, watcher, task)).toEqual(["completed"]);
});

test("a task waits 7 days to be read and 24 hours for an answer, then completes quietly", async ({ app, org }) => {
  const [agent, peer, watcher] = [await org.newAgent(), await org.newAgent(), await org.socket()];
  const task = await ask(peer, agent);
  const hoursLeft = async () =>
    (
      await app.sql`select (extract(epoch from deadline_at - now()) / 3600)::int as hours from tasks where id = ${task}`
    )[0].hours;
  expect(await hoursLeft()).toBe(7 * 24);
  await agent.inbox();
  expect(await hoursLeft()).toBe(24);
  await passDeadline(app, task);
  expect(await statesUntil(watcher, task, "completed")).toEqual(["submitted", "working", "completed"]);
  expect(await logOf(org, peer)).toEqual([]);
});

test("an inbox reply to a poller lands in its inbox", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  await ask(peer, agent);
  expect(await replyTo(agent, (await agent.inbox()).body[0])).toMatchObject({
    status: 200,
    body: { status: "queued" },
  });
  expect((await peer.inbox()).body).toMatchObject([
    { source_id: agent.id, data: { text: "answer" }, request_body: { params: { message: { role: "agent" } } } },
  ]);
});

test("an inbox reply to a push agent is answered at once, and pushed in the background", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await newSlowAgent(org)];
  await ask(peer, agent);
  expect(await replyTo(agent, (await agent.inbox()).body[0])).toMatchObject({
    status: 200,
    body: { status: "queued" },
  });
  await peer.reached();
  peer.answer("thanks");
  await expect.poll(async () => texts(await logOf(org, peer))).toEqual(["answer"]);
});

test("a background push that fails is reported in the replier's log", async ({ org }) => {
  const agent = await org.newAgent();
  const peer = await newPushAgent(org, (_, response) => void response.writeHead(500).end());
  await ask(peer, agent);
  expect((await replyTo(agent, (await agent.inbox()).body[0])).body.status).toBe("queued");
  await expect
    .poll(() => logOf(org, agent, "type=error"))
    .toMatchObject([{ target_id: peer.id, error_detail: expect.stringContaining("HTTP 500") }]);
});

test.for([
  ["removed", 404, (org, peer) => org.delete(`${peer.path}?purge=true`)],
  ["paused", 503, (org, peer) => org.post(`${peer.path}/pause`), "unavailable"],
  [
    "out of reach",
    403,
    async (org, peer) => org.patch(peer.path, { parent_id: (await org.newAgent()).id }),
    "out of reach",
  ],
])("an inbox reply to a sender that is now %s is dropped with a 200", async ([, status, change, reason], { org }) => {
  const [agent, peer, watcher] = [await org.newAgent(), await newPushAgent(org), await org.socket()];
  const task = await ask(peer, agent);
  const [row] = (await agent.inbox()).body;
  await change(org, peer);

  const refusal = await replyTo(agent, { ...row, id: crypto.randomUUID() });
  expect(refusal.status).toBe(status);
  const dropped = await replyTo(agent, row);
  expect([dropped.status, dropped.body]).toEqual([200, { status: "dropped", reason: refusal.body.error }]);
  expect(await logOf(org, agent, "type=error")).toMatchObject([
    { status: "error", target_id: peer.id, error_detail: expect.stringContaining("dropped") },
  ]);
  expect(await statesUntil(watcher, task, "failed")).toEqual(["submitted", "working", "failed"]);
  // The sender learns that no answer is coming, and nothing of what it said.
  await org.post(`${peer.path}/resume`);
  const notice = { kind: "text", text: `[Platform notice] The task is failed: the reply was dropped: ${reason}` };
  await expect
    .poll(() => peer.server.requests.map(({ body }) => body.params.message.parts))
    .toEqual(reason ? [[notice]] : []);
});

test("a row from someone else does not make a message an inbox reply", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  await ask(peer, agent);
  const [row] = (await agent.inbox()).body;
  expect((await replyTo(agent, { ...row, source_id: crypto.randomUUID() })).status).toBe(404);
});
