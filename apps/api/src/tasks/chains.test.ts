import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, newPushAgent, readTask, receive, send } from "../../test/messaging.ts";

const childOf = (parent_task_id) => ({ metadata: { parent_task_id } });
const trace = (digit: string) => `00-${digit.repeat(32)}-${digit.repeat(16)}-01`;

test("a parent must be a task that was addressed to the sender", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const [mine, theirs] = [await enqueue(org, agent, "mine"), await enqueue(agent, peer, "theirs")];
  for (const [sender, parent] of [
    [agent, theirs],
    [agent, crypto.randomUUID()],
    [agent, { id: mine }],
    [org, mine],
  ])
    expect(await send(sender, peer, "hi", childOf(parent))).toMatchObject({
      status: 400,
      body: { field: "metadata.parent_task_id" },
    });
  expect((await readTask(org, await enqueue(agent, peer, "hi", childOf(mine)))).parent_task_id).toBe(mine);
});

test("a chain holds 16 tasks, and each shows its ancestors and children", async ({ org }) => {
  const agents = [await org.newAgent(), await org.newAgent()];
  const chain = [await enqueue(org, agents[0], "0")];
  for (let n = 1; n < 16; n++)
    chain.push(await enqueue(agents[(n + 1) % 2], agents[n % 2], `${n}`, childOf(chain.at(-1))));
  const [holder, other] = agents.toReversed();
  expect((await send(holder, other, "17th", childOf(chain.at(-1)))).body).toMatchObject({
    code: "too_many_hops",
    error: expect.stringContaining("16"),
  });
  await holder.post(`${holder.path}/delegate`, { target_id: other.id, task: "17th", parent_task_id: chain.at(-1) });
  expect((await holder.get(`${holder.path}/delegations`)).body).toMatchObject([
    { status: "failed", error: expect.stringContaining("16") },
  ]);

  const { ancestors, children } = await readTask(org, chain[5]);
  expect([ancestors, children].map((tasks) => tasks.map(({ id }) => id))).toEqual([chain.slice(0, 5), [chain[6]]]);
  // The last task of a full chain can still report back.
  await act(holder, "reply", { task_id: chain.at(-1) }, { text: "done" });
  expect(await receive(other)).toContainEqual(expect.objectContaining({ kind: "result", text: "done" }));
});

test("a trace is passed on at each hop, unless a hop brings its own", async ({ org }) => {
  const [agent, pushed] = [await org.newAgent(), await newPushAgent(org)];
  await send(org.with({ traceparent: trace("a"), tracestate: "vendor=a" }), agent, "hi");
  const [held] = await receive(agent);
  expect(held.traceparent).toBe(trace("a"));

  await send(agent, pushed, "inherits", childOf(held.task_id));
  await send(agent.with({ traceparent: trace("b") }), pushed, "has its own", childOf(held.task_id));
  await send(agent.with({ traceparent: "malformed" }), pushed, "has none");
  await agent.post(`${agent.path}/delegate`, { target_id: pushed.id, task: "inherits", ...childOf(held.task_id) });
  expect(await receive(agent, { wait_secs: 30 })).toMatchObject([{ kind: "result", traceparent: trace("a") }]);
  expect(pushed.server.requests.map(({ headers }) => [headers.traceparent, headers.tracestate])).toEqual([
    [trace("a"), "vendor=a"],
    [trace("b"), undefined],
    [undefined, undefined],
    [trace("a"), "vendor=a"],
  ]);
});

test("a push agent names its parent by the header that it was sent", async ({ org }) => {
  const helper = await org.newAgent();
  const agent = await newPushAgent(org, async ({ headers }) => ({
    result: await enqueue(agent, helper, "help", childOf(headers["x-flotilla-task-id"])),
  }));
  const { body, headers } = await send(org, agent, "hi");
  expect((await readTask(org, headers.get("x-flotilla-task-id"))).children).toMatchObject([{ id: body.result }]);
});
