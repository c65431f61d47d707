import { expect } from "vitest";
import { answerWith, message, test } from "../../test/fixtures.ts";
import { act, newBusyAgent, newPushAgent, nextMessage, receive, send, taskWhen } from "../../test/messaging.ts";

const waiting = (client, secs = 50) => client.with({ Prefer: `wait=${secs}` });

test("a sender that waits gets the reply as from a push agent, and no result", async ({ app, org, start }) => {
  const [agent, peer, other] = [await org.newAgent(), await org.newAgent(), await start(app.sameInstallation)];
  const call = send(waiting(peer.at(other.url)), agent, "hi");
  const held = await nextMessage(agent);
  await act(agent, "reply", held, { text: "hello" });
  expect(await call).toMatchObject({
    status: 200,
    body: {
      jsonrpc: "2.0",
      id: "1",
      result: { kind: "message", role: "agent", taskId: held.task_id, parts: [{ kind: "text", text: "hello" }] },
    },
  });
  expect(await receive(peer)).toEqual([]);
});

test("a sender that prefers not to wait has its receipt before a push agent answers", async ({ org }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const [agent, peer] = [await newPushAgent(org, () => released.then(() => answerWith("done"))), await org.newAgent()];
  const { body } = await send(peer.with({ Prefer: "respond-async" }), agent, "hi");
  expect(body).toMatchObject({ status: "queued", delivery_mode: "push" });
  release();
  await taskWhen(org, body.task_id, { state: "completed", answer: "done" });
  expect(await nextMessage(peer)).toMatchObject({ kind: "result", text: "done" });
});

test("it works for an agent that polls its log", async ({ org }) => {
  const agent = await org.newAgent();
  const call = send(waiting(org), agent, "hi");
  await expect.poll(async () => (await agent.inbox()).body).toHaveLength(1);
  await agent.post(`${agent.path}/notify`, { message: "hello" });
  expect((await call).body.result.parts).toEqual([{ kind: "text", text: "hello" }]);
});

test("it works through the busy queue", async ({ org }) => {
  const agent = await newBusyAgent(org);
  const call = send(waiting(org), agent, "hi");
  await expect.poll(async () => (await org.get(agent.path)).body.queue_depth).toBe(1);
  expect(await send(waiting(org, 0.05), agent, "impatient")).toMatchObject({ status: 202, body: { queue_depth: 2 } });
  agent.state.busy = false;
  await agent.heartbeat();
  expect((await call).body.result.parts).toEqual([{ kind: "text", text: "echo: hi" }]);
});

test.for([
  ["failed", "broken", ({ agent, held }) => act(agent, "reply", held, { state: "failed", text: "broken" })],
  ["canceled", "the task was canceled", ({ org, held }) => org.post(`/tasks/${held.task_id}/cancel`)],
  ["failed", "the workspace was removed before it answered", ({ org, agent }) => org.delete(agent.path)],
])("a task that ends %s is a JSON-RPC error: %s", async ([state, reason, end], { org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const call = send(waiting(peer), agent, "hi");
  const held = await nextMessage(agent);
  await end({ org, agent, held });
  expect((await call).body.error).toMatchObject({ message: reason, data: { task_id: held.task_id, state } });
  expect(await receive(peer)).toEqual([]);
});

test("when the wait runs out the sender gets the receipt, and later the result", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  expect((await send(waiting(peer, 0.05), agent, "hi")).body).toMatchObject({
    status: "queued",
    delivery_mode: "poll",
  });
  await act(agent, "reply", await nextMessage(agent), { text: "hello" });
  expect(await receive(peer)).toMatchObject([{ kind: "result", text: "hello" }]);
});

test("a sender that hangs up gets the result instead", async ({ app, org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const hangUp = new AbortController();
  const call = waiting(peer).fetch("POST", `${agent.path}/a2a`, message("hi"), hangUp.signal);
  const held = await nextMessage(agent);
  hangUp.abort();
  await expect(call).rejects.toThrow("aborted");
  await expect.poll(() => app.logLines.some((line) => line.includes(":id/a2a") && line.includes(agent.id))).toBe(true);
  await act(agent, "reply", held, { text: "hello" });
  expect(await receive(peer)).toMatchObject([{ kind: "result", text: "hello" }]);
});
