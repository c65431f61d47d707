import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, logOf, newSlowAgent, readTask, receive, send, statesUntil } from "../../test/messaging.ts";

async function leased(org, sender = org) {
  const agent = await org.newAgent({ name: "Scout" });
  const id = await enqueue(sender, agent, "question");
  return { agent, id, held: (await receive(agent))[0] };
}

const chatOf = async (org, agent) =>
  (await logOf(org, agent, "type=a2a_receive&source=canvas&order=asc")).map((row) =>
    row.method === "notify" ? ["agent", row.response_body.result] : ["person", row.data.text],
  );

test("the first reply wins, a repeat is harmless, and a different one is 409", async ({ org }) => {
  const peer = await org.newAgent();
  const { agent, id, held } = await leased(org, peer);
  const replies = await Promise.all([1, 2, 3].map(() => act(agent, "reply", held, { text: "yes" })));
  expect(replies.map(({ body }) => body)).toEqual(Array(3).fill({ status: "ok", task_id: id, state: "completed" }));
  for (const other of [{ text: "no" }, { text: "yes", state: "failed" }])
    expect(await act(agent, "reply", held, other)).toMatchObject({ status: 409, body: { state: "completed" } });
  expect((await act(agent, "ack", held)).body.state).toBe("completed");

  expect(await receive(peer)).toMatchObject([{ kind: "result", text: "yes" }]);
  expect(await logOf(org, agent, "type=a2a_send")).toMatchObject([{ target_id: peer.id, summary: "yes", task_id: id }]);
});

test("a reply shows once in its person's chat, and never comes back to the agent", async ({ org }) => {
  const watcher = await org.socket();
  const { agent, id, held } = await leased(org);
  const file = { uri: "workspace:/workspace/report.pdf", name: "report.pdf" };
  await act(agent, "progress", held, { text: "thinking" });
  for (const _ of [1, 2]) await act(agent, "reply", held, { text: "here", parts: [{ kind: "file", file }] });

  expect(await statesUntil(watcher, id, "completed")).toEqual(["submitted", "working", "completed"]);
  expect(watcher.frames.filter(({ event }) => ["AGENT_MESSAGE", "A2A_RESPONSE"].includes(event))).toMatchObject([
    { event: "AGENT_MESSAGE", payload: { message: "here", name: "Scout", task_id: id, attachments: [file] } },
  ]);
  expect(await chatOf(org, agent)).toEqual([
    ["person", "question"],
    ["agent", "here"],
  ]);
  expect(await receive(agent)).toEqual([]);
  expect((await agent.inbox(`since_id=${held.activity_id}`)).body).toEqual([]);
});

test("an agent's own words to its user are not new input, and settle nothing for an inbox agent", async ({ org }) => {
  const { agent, id, held } = await leased(org);
  await agent.post(`${agent.path}/notify`, { message: "one moment" });
  expect(await receive(agent)).toEqual([]);
  expect((await agent.inbox(`since_id=${held.activity_id}`)).body).toEqual([]);
  expect((await readTask(org, id)).state).toBe("working");
});

test("an answer to an outside caller stays out of the person's chat", async ({ org }) => {
  const agent = await org.newAgent();
  await send(await org.newToken({ scope: "caller", workspace_ids: [agent.id] }), agent, "question");
  await act(agent, "reply", (await receive(agent))[0], { text: "answer" });
  expect(await chatOf(org, agent)).toEqual([]);
});

test.for(["reply", "ack"])(
  "streamed pieces are the answer after a bare %s, and notes are not",
  async (end, { org }) => {
    const { agent, id, held } = await leased(org);
    for (const text of ["Hel", "lo"])
      await act(agent, "progress", held, { text: "typing", artifact: { text, append: true } });
    expect((await readTask(org, id)).status).toMatchObject({
      state: "working",
      message: { parts: [{ text: "typing" }] },
    });
    expect((await act(agent, end, held)).body.state).toBe("completed");
    expect((await readTask(org, id)).answer).toBe("Hello");
    expect((await chatOf(org, agent)).slice(1)).toEqual([["agent", "Hello"]]);
  },
);

test("an ack completes a task with nothing to say, and tells nobody", async ({ org }) => {
  const peer = await org.newAgent();
  const { agent, id } = await leased(org, peer);
  for (const _ of [1, 2]) expect((await agent.post(`${agent.path}/inbox/${id}/ack`)).body.state).toBe("completed");
  expect(await readTask(org, id)).toMatchObject({ state: "completed", answer: null });
  expect(await receive(peer)).toEqual([]);
});

test.for(["failed", "rejected"])("an agent can end a task as %s, with its reason", async (state, { org }) => {
  const peer = await org.newAgent();
  const { agent, id, held } = await leased(org, peer);
  await act(agent, "reply", held, { state, text: "not my field" });
  expect(await readTask(org, id)).toMatchObject({ state, error: "not my field", error_code: null });
  expect(await receive(peer)).toMatchObject([{ text: "not my field", message: { metadata: { state } } }]);
});

test.for([
  [{}, "text"],
  [{ text: "x", state: "canceled" }, "state"],
  [{ parts: [{ kind: "file" }] }, "parts"],
  [{ artifacts: [{ name: "empty" }] }, "artifacts"],
])("the reply %j is 400, and leaves the task open", async ([body, field], { org }) => {
  const { agent, id, held } = await leased(org);
  await act(agent, "progress", held, { text: "a note is no answer" });
  const answer = await act(agent, "reply", held, body);
  expect(answer).toMatchObject({ status: 400, body: { field: expect.stringContaining(field) } });
  expect((await readTask(org, id)).state).toBe("working");
});

test("a cancellation reaches the agent at its next progress, and outranks its reply", async ({ org }) => {
  const { agent, id, held } = await leased(org);
  const unread = await enqueue(org, agent, "never mind");
  for (const task of [id, unread]) await org.post(`/tasks/${task}/cancel`);
  expect((await act(agent, "progress", held, { text: "going" })).body).toEqual({ canceled: true });
  expect(await act(agent, "reply", held, { text: "late" })).toMatchObject({ status: 409, body: { state: "canceled" } });
  expect((await act(agent, "ack", held)).body.state).toBe("canceled");
  expect(await receive(agent)).toEqual([]);
  expect(await chatOf(org, agent)).not.toContainEqual(["agent", "late"]);
});

test("only a task in the agent's own inbox can be answered", async ({ org }) => {
  const { id } = await leased(org);
  const pushed = await newSlowAgent(org);
  const call = send(org, pushed, "hi");
  await pushed.reached();
  const inFlight = pushed.server.requests[0].headers["x-flotilla-task-id"];
  for (const task_id of [id, inFlight, crypto.randomUUID(), "nonsense"])
    for (const action of ["progress", "reply", "ack"])
      expect((await act(pushed, action, { task_id }, { text: "mine" })).body.code).toBe("task_not_found");
  pushed.answer("by push");
  expect((await call).body.result.parts[0].text).toBe("by push");
});
