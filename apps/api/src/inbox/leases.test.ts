import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import {
  act,
  enqueue,
  makeDue,
  nextMessage,
  passDeadline,
  readTask,
  receive,
  send,
  taskWhen,
} from "../../test/messaging.ts";

const textsOf = (messages) => messages.map(({ text }) => text);

test("a lapsed lease is offered again, five times in all, and then its sender is told", async ({ app, org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const id = await enqueue(peer, agent, "poison", { contextId: "c" });
  await send(peer, agent, "next", { contextId: "c" });
  const leases = new Set();
  for (const attempt of [1, 2, 3, 4, 5]) {
    const offered = await receive(agent);
    expect(offered).toMatchObject([{ task_id: id, attempt }]);
    expect(await receive(agent)).toEqual([]);
    leases.add(offered[0].lease_id);
    await makeDue(app, id);
  }
  expect(leases.size).toBe(5);
  expect((await nextMessage(agent)).text).toBe("next");
  expect(await readTask(org, id)).toMatchObject({ state: "failed", error_code: "lease_expired", attempt: 5 });
  expect(await receive(peer)).toMatchObject([
    { kind: "result", text: expect.stringContaining("5 times"), message: { metadata: { result_of: id } } },
  ]);
});

test("a lease that runs out wakes a parked consumer", async ({ org }) => {
  const agent = await org.newAgent();
  await send(org, agent, "hi");
  await receive(agent, { lease_secs: 1 });
  expect(await nextMessage(agent)).toMatchObject({ text: "hi", attempt: 2 });
});

test("progress renews a lease, even a lapsed one that nobody else has taken", async ({ app, org }) => {
  const agent = await org.newAgent();
  const id = await enqueue(org, agent, "hi");
  const [held] = await receive(agent, { lease_secs: 100 });
  const leaseSecs = async () => {
    const [task] = await app.sql`select due_at, updated_at from tasks where id = ${id}`;
    return (task.due_at - task.updated_at) / 1000;
  };
  await makeDue(app, id);
  await taskWhen(org, id, { state: "submitted" });
  expect((await act(agent, "progress", held)).body).toEqual({ canceled: false });
  expect([await leaseSecs(), await receive(agent)]).toEqual([100, []]);
  await act(agent, "progress", held, { lease_secs: 600 });
  expect(await leaseSecs()).toBe(600);
  expect(await readTask(org, id)).toMatchObject({ state: "working", attempt: 1 });
});

test("a lease that went to another allows no progress or ack, but the first reply still wins", async ({ app, org }) => {
  const agent = await org.newAgent();
  const id = await enqueue(org, agent, "hi");
  const [stale] = await receive(agent);
  await makeDue(app, id);
  const [fresh] = await receive(agent);
  for (const action of ["progress", "ack"])
    expect(await act(agent, action, stale)).toMatchObject({ status: 409, body: { code: "lease_lost" } });
  expect((await act(agent, "progress", { task_id: id })).status).toBe(200);
  expect((await act(agent, "progress", fresh)).status).toBe(200);

  expect((await act(agent, "reply", stale, { text: "slow" })).status).toBe(200);
  expect((await act(agent, "progress", fresh)).status).toBe(409);
  expect((await act(agent, "reply", fresh, { text: "slower" })).status).toBe(409);
  expect((await readTask(org, id)).answer).toBe("slow");
});

test("what a lapsed try streamed is no part of the next one's answer", async ({ app, org }) => {
  const agent = await org.newAgent();
  const call = send(org.with({ Prefer: "wait=30" }), agent, "greet");
  const first = await nextMessage(agent);
  await act(agent, "progress", first, { artifact: { text: "Hel", append: true } });
  await makeDue(app, first.task_id);
  const second = await nextMessage(agent);
  for (const text of ["Hel", "lo"]) await act(agent, "progress", second, { artifact: { text, append: true } });
  await act(agent, "reply", second);
  expect((await call).body.result.parts).toEqual([{ kind: "text", text: "Hello" }]);
  expect((await readTask(org, first.task_id)).answer).toBe("Hello");
});

test("a context gives one message at a time, and holds up no other context or caller", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  for (const text of ["a1", "a2", "b1", "a3"]) await send(org, agent, text, { contextId: text[0] });
  await send(peer, agent, "peer's a", { contextId: "a" });
  const taken = await receive(agent);
  expect(textsOf(taken)).toEqual(["a1", "b1", "peer's a"]);

  const waiting = nextMessage(agent);
  await act(agent, "reply", taken[0], { text: "done" });
  const second = await waiting;
  expect([second.text, await receive(agent)]).toEqual(["a2", []]);
  await org.post(`/tasks/${second.task_id}/cancel`);
  expect(textsOf(await receive(agent))).toEqual(["a3"]);
});

test("results and descendants pass the task that holds their context", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const inContext = (parent_task_id?: string) => ({ contextId: "c", metadata: { parent_task_id } });
  await send(peer, agent, "held", inContext());
  await send(peer, agent, "unrelated", inContext());
  const [held] = await receive(agent);
  await send(agent, peer, "question", inContext(held.task_id));
  const [question] = await receive(peer);
  await send(peer, agent, "counter-question", inContext(question.task_id));
  expect(textsOf(await receive(agent))).toEqual(["counter-question"]);
  await act(peer, "reply", question, { text: "answer" });
  expect(await receive(agent)).toMatchObject([{ kind: "result", text: "answer", context_id: "c" }]);
});

test("asking for input frees the context, and the answer comes under the same task", async ({ org }) => {
  const agent = await org.newAgent();
  const id = await enqueue(org, agent, "book a table", { contextId: "c" });
  await send(org, agent, "other", { contextId: "c" });
  const [first] = await receive(agent);
  const question = { text: "For how many?", state: "input-required" };
  expect((await act(agent, "reply", first, question)).body.state).toBe("input-required");
  const [other] = await receive(agent);
  expect(other.text).toBe("other");

  expect(await enqueue(org, agent, "four", { taskId: id })).toBe(id);
  expect(await receive(agent)).toEqual([]);
  await act(agent, "ack", other);
  const [second] = await receive(agent);
  expect(second).toMatchObject({ task_id: id, text: "four", attempt: 1, context_id: "c" });

  // What the first turn's consumer sends late must not answer the second turn.
  expect((await act(agent, "reply", first, question)).body.state).toBe("working");
  expect((await act(agent, "reply", first, { text: "late" })).body.code).toBe("lease_lost");
  await act(agent, "reply", second, { text: "Booked" });
  const task = await readTask(org, id);
  expect(task).toMatchObject({ state: "completed", text: "book a table", answer: "Booked" });
  expect(task.history.map(({ parts }) => parts[0].text)).toEqual(["book a table", "For how many?", "four"]);
});

test("a task fails at its deadline, whether waiting, leased or asking for input", async ({ app, org }) => {
  const agent = await org.newAgent();
  const ids = [];
  for (const text of ["asking", "leased", "waiting"]) ids.push(await enqueue(org, agent, text));
  const [asking, leased] = await receive(agent, { limit: 2 });
  await act(agent, "reply", asking, { text: "Which?", state: "input-required" });
  for (const id of ids) await passDeadline(app, id);
  for (const [index, words] of ["asked for input", "did not finish", "did not collect"].entries())
    await taskWhen(org, ids[index], { state: "failed", error_code: "expired", error: expect.stringContaining(words) });
  expect((await act(agent, "progress", leased)).body).toEqual({ canceled: true });
  expect(await receive(agent)).toEqual([]);
});
