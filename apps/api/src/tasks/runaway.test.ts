import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { act, logOf, newPushAgent, readTask, receive, send } from "../../test/messaging.ts";

const answer = async (from, to) => (await send(from, to, "and you", { role: "agent" })).body;

/** Two agents answer each other until the brake holds. Gives how many answers got through. */
async function volley(pair) {
  let delivered = 0;
  while (delivered < 20 && (await answer(pair[delivered % 2], pair[(delivered + 1) % 2])).status === "queued")
    delivered++;
  return delivered;
}

test("after eight changes of direction an answer is logged, but not delivered", async ({ org }) => {
  const [a, b] = [await org.newAgent(), await org.newAgent()];
  expect(await volley([a, b])).toBe(9);
  const [row] = await logOf(org, a);
  expect(row).toMatchObject({ status: "suppressed", source_id: b.id });
  expect(await readTask(org, row.task_id)).toMatchObject({ state: "rejected", error_code: "loop_brake" });
  expect([(await a.inbox()).body.length, (await receive(b)).length]).toEqual([4, 5]);
  expect(await send(a, b, "again", { role: "agent" })).toMatchObject({ status: 200, body: { status: "suppressed" } });
  expect((await answer(a, await org.newAgent())).status).toBe("queued");
});

test("a question, or a quiet minute, releases the brake", async ({ app, org }) => {
  const pair = [await org.newAgent(), await org.newAgent()];
  await volley(pair);
  await send(pair[1], pair[0], "a new question");
  expect(await volley(pair)).toBe(9);
  await app.sql`update exchanges set last_at = last_at - interval '61 seconds' where org_id = ${org.id}`;
  expect(await volley(pair)).toBe(9);
});

test("answers in one direction are never braked", async ({ org }) => {
  const [a, b] = [await org.newAgent(), await org.newAgent()];
  for (let n = 0; n < 12; n++) expect((await answer(a, b)).status).toBe("queued");
});

test("the results of questions that cross are never braked", async ({ org }) => {
  const pair = [await org.newAgent(), await org.newAgent()];
  for (let n = 0; n < 12; n++) await send(pair[n % 2], pair[(n + 1) % 2], "question");
  const held = [await receive(pair[0]), await receive(pair[1])];
  for (let n = 0; n < 12; n++) await act(pair[n % 2], "reply", held[n % 2].pop(), { text: "answer" });
  for (const agent of pair) expect((await receive(agent)).map(({ kind }) => kind)).toEqual(Array(6).fill("result"));
});

test("an agent that answers every result is braked too", async ({ org }) => {
  const [talker, replier] = [await org.newAgent(), await org.newAgent()];
  let rounds = 0;
  for (; rounds < 20 && (await answer(talker, replier)).status === "queued"; rounds++)
    await act(replier, "reply", (await receive(replier))[0], { text: "and you" });
  expect(rounds).toBe(5);
});

test("an agent that has spent its budget is sent nothing until the limit is raised", async ({ org }) => {
  for (const agent of [
    await org.newAgent({ budget_limit: 100 }),
    await newPushAgent(org, undefined, { budget_limit: 100 }),
  ]) {
    await agent.heartbeat({ monthly_spend: 99 });
    expect((await send(org, agent, "affordable")).status).toBe(200);
    await agent.heartbeat({ monthly_spend: 100 });
    expect(await send(org, agent, "too dear")).toMatchObject({
      status: 402,
      body: { error: "workspace budget limit exceeded" },
    });
    expect(await logOf(org, agent)).toHaveLength(1);
    await org.patch(`${agent.path}/budget`, { budget_limit: 101 });
    expect((await send(org, agent, "affordable again")).status).toBe(200);
  }
});

test("last month's spending stops nothing", async ({ app, org }) => {
  const agent = await org.newAgent({ budget_limit: 100 });
  await agent.heartbeat({ monthly_spend: 100 });
  await app.sql`update workspaces set spend_month = spend_month - interval '1 month' where id = ${agent.id}`;
  expect((await send(org, agent, "hi")).status).toBe(200);
});
