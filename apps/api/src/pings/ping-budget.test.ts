import { Agent as SdkAgent } from "@flotilla/sdk";
import { expect } from "vitest";
import { secsUntil } from "../../test/alerts.ts";
import { doorOf } from "../../test/door.ts";
import { message, test } from "../../test/fixtures.ts";
import { act, enqueue, logOf, nextMessage, readTask, report } from "../../test/messaging.ts";

const notify = (agent, text = "Look", fields = {}, client = agent) =>
  client.post(`${agent.path}/notify`, { message: text, ...fields });
const budgetOf = async (agent) => (await agent.get(`${agent.path}/ping-budget`)).body;
const setBudget = async (org, agent, fields) => (await org.patch(`${agent.path}/ping-budget`, fields)).body;
const saidInChat = async (org, agent) =>
  (await logOf(org, agent, "type=a2a_receive&source=canvas&order=asc")).flatMap(
    (row) => row.response_body?.result ?? [],
  );
const heldBack = async (org, agent) => (await logOf(org, agent)).filter((row) => row.status === "held_back");
const passTime = (app, agent, secs) =>
  app.sql`update ping_budgets set full_at = full_at - make_interval(secs => ${secs}) where workspace_id = ${agent.id}`;

/** An agent that has spent its only ping, on the word "First". */
async function spentAgent(org, fields = {}) {
  const agent = await org.newAgent();
  await setBudget(org, agent, { enabled: true, capacity: 1, ...fields });
  expect((await notify(agent, "First")).status).toBe(200);
  return agent;
}

const trigger = async (agent) => (await agent.post(`${agent.path}/wake`, { text: "Check the queue" })).body.task_id;

test("it is off until an admin turns it on", async ({ org }) => {
  const agent = await org.newAgent();
  const answers = await Promise.all(Array.from({ length: 7 }, () => notify(agent)));
  expect(answers.map(({ body }) => body)).toEqual(Array(7).fill({ status: "sent" }));
  const full = { capacity: 5, refill_secs: 5400, available: 5, next_refill_at: null };
  expect(await budgetOf(agent)).toEqual({ enabled: false, ...full });
  expect(await setBudget(org, agent, { enabled: true })).toEqual({ enabled: true, ...full });
});

test("of a burst on two replicas exactly five pass, and the rest are kept", async ({ app, org, start }) => {
  const [agent, second] = await Promise.all([org.newAgent(), start(app.sameInstallation)]);
  await setBudget(org, agent, { enabled: true });
  const texts = Array.from({ length: 30 }, (_, index) => `Ping ${index}`);
  const answers = await Promise.all(
    texts.map((text, index) => notify(agent, text, {}, index % 2 ? agent : agent.at(second.url))),
  );
  const withStatus = (status) => texts.filter((_, index) => answers[index].status === status).sort();
  expect([withStatus(200).length, withStatus(429).length]).toEqual([5, 25]);
  expect((await saidInChat(org, agent)).sort()).toEqual(withStatus(200));
  expect((await heldBack(org, agent)).map((row) => row.response_body.result).sort()).toEqual(withStatus(429));
  expect((await agent.inbox()).body).toEqual([]);

  const { body, headers } = answers.find(({ status }) => status === 429);
  expect(body).toMatchObject({ code: "ping_budget_exceeded", error: expect.stringMatching(/in (89|90) minutes/) });
  expect(Number(headers.get("retry-after"))).toSatisfy((secs) => secs > 5300 && secs <= 5400);
});

test("it refills one at a time up to its capacity, and new figures forgive nothing", async ({ app, org }) => {
  const agent = await spentAgent(org, { capacity: 2 });
  await notify(agent);
  await passTime(app, agent, 5000);
  expect((await notify(agent)).status).toBe(429);
  expect(secsUntil((await budgetOf(agent)).next_refill_at)).toSatisfy((secs) => secs > 300 && secs <= 400);
  await passTime(app, agent, 400);
  expect([(await notify(agent)).status, (await notify(agent)).status]).toEqual([200, 429]);

  expect(await setBudget(org, agent, { capacity: 3, refill_secs: 600 })).toMatchObject({ available: 1 });
  const lowered = await setBudget(org, agent, { capacity: 1 });
  expect([lowered.available, secsUntil(lowered.next_refill_at) <= 600]).toEqual([0, true]);
  await passTime(app, agent, 86_400);
  expect([(await notify(agent)).status, (await notify(agent)).status]).toEqual([200, 429]);
  expect(await setBudget(org, agent, { enabled: false })).toMatchObject({ available: 1 });
  expect((await notify(agent)).status).toBe(200);
});

test("a critical message passes, spends nothing, and is marked", async ({ org }) => {
  const agent = await spentAgent(org, { capacity: 2 });
  const watcher = await org.socket();
  await notify(agent, "Smoke", { critical: true });
  expect((await notify(agent, "Second")).status).toBe(200);
  await notify(agent, "Held");
  await notify(agent, "Fire", { critical: true });
  await watcher.next("AGENT_MESSAGE", ({ payload }) => payload.message === "Fire");
  const told = watcher.frames.filter(({ event, payload }) => event === "AGENT_MESSAGE" && payload.message !== "First");
  expect(told.map(({ payload }) => [payload.message, payload.critical])).toEqual([
    ["Smoke", true],
    ["Second", undefined],
    ["Fire", true],
  ]);
  expect((await logOf(org, agent))[0].response_body).toEqual({ result: "Fire", critical: true });
});

test("a note while a person's task is open, and its answer, are not counted", async ({ org }) => {
  const agent = await spentAgent(org);
  await enqueue(org, agent, "How far are you?");
  const asked = await nextMessage(agent);
  await notify(agent, "Looking");
  await act(agent, "reply", asked, { text: "Halfway" });
  expect((await notify(agent, "Unasked")).status).toBe(429);
  expect(await saidInChat(org, agent)).toEqual(["First", "Looking", "Halfway"]);
});

test("an agent that polls its log finishes every task, though its budget is spent", async ({ org }) => {
  const agent = await spentAgent(org);
  const starts = {
    person: () => enqueue(org, agent, "Hello"),
    caller: async () =>
      (await doorOf(await org.newToken({ scope: "caller", workspace_ids: [agent.id] }), agent).start("Hello")).id,
    trigger: () => trigger(agent),
  };
  for (const [sender, begin] of Object.entries(starts)) {
    const id = await begin();
    await agent.inbox();
    const { status, body } = await notify(agent, `For the ${sender}`);
    expect([status, body.status]).toEqual([200, sender === "trigger" ? "held_back" : "sent"]);
    expect((await readTask(org, id)).state).toBe("completed");
  }
  expect(await saidInChat(org, agent)).toEqual(["First", "For the person", "For the caller"]);
  expect(await heldBack(org, agent)).toMatchObject([{ response_body: { result: "For the trigger" } }]);
});

test("no other route leads into the chat", async ({ org }) => {
  const agent = await spentAgent(org);
  expect((await agent.post("/a2a", message("Without a target"))).body.code).toBe("ping_budget_exceeded");
  await report(agent, "Posing", { activity_type: "a2a_receive", method: "notify", response_body: { result: "Hi" } });
  await trigger(agent);
  const woken = await nextMessage(agent);
  expect((await notify(agent, "While woken", { task_id: woken.task_id })).status).toBe(429);
  expect((await act(agent, "reply", woken, { text: "All quiet" })).status).toBe(200);
  expect(await saidInChat(org, agent)).toEqual(["First"]);
});

test("the SDK and MCP report a refusal without repeating it, and can pass it", async ({ app, org }) => {
  // So short a wait is one that the SDK sits out for a rate limit.
  const agent = await spentAgent(org, { refill_secs: 59 });
  const sdk = new SdkAgent({ url: app.url, workspaceId: agent.id, token: agent.token });
  await expect(sdk.notify("Again")).rejects.toMatchObject({ status: 429, code: "ping_budget_exceeded" });
  await sdk.notify("From the SDK", undefined, { critical: true });

  const tool = async (input) => {
    const params = { name: "send_message_to_user", arguments: input };
    return (await agent.post(`${agent.path}/mcp`, { jsonrpc: "2.0", id: 1, method: "tools/call", params })).body.result;
  };
  expect(await tool({ message: "Again" })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringMatching(/not shown this message.* in \d+ seconds.*Do not send it again/) }],
  });
  await tool({ message: "From MCP", critical: true });
  expect(await saidInChat(org, agent)).toEqual(["First", "From the SDK", "From MCP"]);
  expect(await heldBack(org, agent)).toHaveLength(2);
});
