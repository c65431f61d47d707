import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, logOf, newPushAgent, nextMessage, readTask, receive, taskWhen } from "../../test/messaging.ts";

test("an agent that did not wait gets the whole answer as a result, which needs only an ack", async ({ org }) => {
  const [agent, peer] = [await org.newAgent({ name: "Counter" }), await org.newAgent()];
  const id = await enqueue(peer, agent, "count", { contextId: "c" });
  const data = { kind: "data", data: { count: 3 } };
  await act(agent, "reply", await nextMessage(agent), { text: "three", parts: [data] });
  const result = await nextMessage(peer);
  expect(result).toMatchObject({
    kind: "result",
    peer_id: agent.id,
    peer_name: "Counter",
    context_id: "c",
    message: {
      role: "agent",
      parts: [{ kind: "text", text: "three" }, data],
      metadata: { result_of: id, state: "completed" },
    },
  });
  // Even an answer to it goes no further.
  await act(peer, "reply", result, { text: "thanks" });
  expect(await receive(agent)).toEqual([]);
  expect((await readTask(org, id)).children).toMatchObject([{ id: result.task_id, state: "completed" }]);
});

test("a question comes back as a result, and its answer continues the task", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const id = await enqueue(peer, agent, "count");
  await act(agent, "reply", await nextMessage(agent), { text: "Count what?", state: "input-required" });
  expect(await nextMessage(peer)).toMatchObject({
    text: "Count what?",
    message: { metadata: { result_of: id, state: "input-required" } },
  });
  await enqueue(peer, agent, "sheep", { taskId: id });
  await act(agent, "reply", await nextMessage(agent), { text: "three" });
  expect(await nextMessage(peer)).toMatchObject({ text: "three", message: { metadata: { result_of: id } } });
});

test("a push agent is pushed its result, and what it says to that goes no further", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await newPushAgent(org)];
  const id = await enqueue(peer, agent, "count");
  await act(agent, "reply", await nextMessage(agent), { text: "three" });
  await taskWhen(org, id, { children: [{ kind: "result", state: "completed" }] });
  expect(peer.server.requests).toMatchObject([{ body: { params: { message: { parts: [{ text: "three" }] } } } }]);
  expect(await receive(agent)).toEqual([]);
});

test("a poller's result is done once it has been read", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  await enqueue(peer, agent, "count");
  await act(agent, "reply", await nextMessage(agent), { text: "three" });
  const [row] = (await peer.inbox()).body;
  expect(row).toMatchObject({ kind: "result", source_id: agent.id, data: { source: "peer_agent", text: "three" } });
  expect((await readTask(org, row.task_id)).state).toBe("completed");
});

test("a sender that has been removed is sent nothing, and the reply still counts", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const id = await enqueue(peer, agent, "count");
  await org.delete(`${peer.path}?purge=true`);
  expect((await act(agent, "reply", await nextMessage(agent), { text: "three" })).status).toBe(200);
  expect(await readTask(org, id)).toMatchObject({ state: "completed", children: [] });
});

test("a person gets the answer of a push agent that first said it was working", async ({ org }) => {
  const done = {
    state: "completed",
    message: { role: "agent", messageId: "m", parts: [{ kind: "text", text: "three" }] },
  };
  const agent = await newPushAgent(org, ({ body }) => ({
    result: {
      kind: "task",
      id: "own",
      contextId: "c",
      status: body.method === "tasks/get" ? done : { state: "working" },
    },
  }));
  await org.post(`${agent.path}/a2a`, {
    method: "message/send",
    params: { message: { parts: [{ kind: "text", text: "count" }] } },
  });
  await expect
    .poll(() => logOf(org, agent, "type=a2a_receive&source=canvas&order=asc"))
    .toMatchObject([{ data: { text: "count" } }, { method: "notify", response_body: { result: "three" } }]);
});
