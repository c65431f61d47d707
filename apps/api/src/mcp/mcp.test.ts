import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { send } from "../../test/messaging.ts";

const rpc = (method, params) => ({ jsonrpc: "2.0", id: 1, method, params });

async function callTool(client, agent, name, input = {}) {
  const answer = await client.post(`${agent.path}/mcp`, rpc("tools/call", { name, arguments: input }));
  expect(answer.status, answer.text).toBe(200);
  return answer.body.result;
}

const jsonOf = ({ content }) => JSON.parse(content[0].text);

test("a notification gets 202 with no body, and a tool that fails gets 200", async ({ org }) => {
  const agent = await org.newAgent();
  const asClient = agent.with({ Accept: "application/json, text/event-stream" });
  const notified = await asClient.post(`${agent.path}/mcp`, { jsonrpc: "2.0", method: "notifications/initialized" });
  expect(notified).toMatchObject({ status: 202, text: "" });
  expect(await callTool(agent, agent, "inbox_peek", { limit: "many" })).toEqual({
    isError: true,
    content: [{ type: "text", text: expect.stringMatching(/^Error: limit: /) }],
  });
  expect((await agent.post(`${agent.path}/mcp`, rpc("nonsense"))).body.error.code).toBe(-32601);
});

test("it takes only POST, and no page of another origin", async ({ app, org }) => {
  const agent = await org.newAgent();
  for (const method of ["GET", "DELETE"]) {
    const { status, headers } = await agent.send(method, `${agent.path}/mcp`);
    expect([status, headers.get("allow")]).toEqual([405, "POST"]);
  }
  const from = async (Origin) => (await agent.with({ Origin }).post(`${agent.path}/mcp`, rpc("ping"))).status;
  expect([await from("https://example.invalid"), await from("null")]).toEqual([403, 403]);
  expect((await org.get(agent.path)).body.status).toBe("awaiting_agent");
  expect(await from(app.url)).toBe(200);
  expect((await org.get(agent.path)).body.status).toBe("online");
});

test("any replica serves the next call, whatever the public URL is", async ({ app, org, start }) => {
  const other = await start({ ...app.sameInstallation, publicUrl: "https://fleet.invalid" });
  const agent = await org.newAgent();
  const there = agent.at(other.url);
  const waiting = callTool(there, agent, "wait_for_message");
  const { task_id } = (await send(org, agent, "First")).body;
  const message = jsonOf(await waiting);
  expect(message).toMatchObject({ task_id, text: "First" });
  await send(org, agent, "Second");
  expect(jsonOf(await callTool(agent, agent, "wait_for_message"))).toEqual(message);
  await callTool(agent, agent, "reply", { activity_id: message.activity_id, text: "Done" });
  expect((await org.get(`/tasks/${task_id}`)).body).toMatchObject({ state: "completed", answer: "Done" });
  expect(jsonOf(await callTool(there, agent, "wait_for_message")).text).toBe("Second");
});

test("a canceled task leaves the inbox, a lapsed one comes back, and a paused agent gets none", async ({
  app,
  org,
}) => {
  const agent = await org.newAgent();
  const next = async () => jsonOf(await callTool(agent, agent, "wait_for_message", { timeout_secs: 0 }));
  const canceled = (await send(org, agent, "Never mind")).body.task_id;
  const { activity_id } = await next();
  await org.post(`/tasks/${canceled}/cancel`);
  expect(await next()).toEqual({ timeout: true, timeout_secs: 0 });
  const late = await callTool(agent, agent, "reply", { activity_id, text: "Late" });
  expect(late.content[0].text).toBe("Error: the task is canceled already");

  await send(org, agent, "Slow");
  const slow = await next();
  await app.sql`update tasks set due_at = now() where id = ${slow.task_id}`;
  expect(await next()).toEqual(slow);
  await callTool(agent, agent, "inbox_pop", slow);

  await send(org, agent, "Held back");
  await org.post(`${agent.path}/pause`);
  expect(await next()).toMatchObject({ timeout: true });
});
