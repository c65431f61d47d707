import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, nextMessage, receive } from "../../test/messaging.ts";

test("another method is served as by the standard door, also in the short form", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const id = await enqueue(peer, agent, "hi");
  const call = async (client, method: string, path = `${agent.path}/a2a`) =>
    (await client.post(path, { method, params: { id } })).body;
  expect((await call(peer, "tasks/get")).result).toMatchObject({ kind: "task", id, status: { state: "submitted" } });
  expect((await call(await org.newAgent(), "tasks/get")).error.code).toBe(-32001);
  expect((await call(peer, "tasks/unheard-of")).error.code).toBe(-32601);
  expect((await call(peer, "tasks/cancel", `/a2a?target_id=${agent.id}`)).result.status.state).toBe("canceled");
  // It canceled the task itself, so it is not told.
  expect([await receive(agent), await receive(peer)]).toEqual([[], []]);
});

test.for([
  ["0.3", "message/send", { kind: "message", role: "user", parts: [{ kind: "text", text: "hi" }] }, "completed"],
  ["1.0", "SendMessage", { role: "ROLE_USER", parts: [{ text: "hi" }] }, "TASK_STATE_COMPLETED"],
])("with A2A-Version %s a send blocks, and answers with a task", async ([version, method, message, state], { org }) => {
  const agent = await org.newAgent();
  const envelope = { jsonrpc: "2.0", id: 0, method, params: { message: { ...message, messageId: "m" } } };
  const call = org.with({ "A2A-Version": version }).post(`${agent.path}/a2a`, envelope);
  await act(agent, "reply", await nextMessage(agent), { text: "hello" });
  const { id, result } = (await call).body;
  expect([id, (result.task ?? result).status]).toMatchObject([0, { state, message: { parts: [{ text: "hello" }] } }]);
  expect((await org.with({ "A2A-Version": "2.0" }).post(`${agent.path}/a2a`, envelope)).body.error.code).toBe(-32009);
});
