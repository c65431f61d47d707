import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";

/** A tool server's workspace, whose inbox the test works by hand, and an agent that may use it. */
async function setUp(org, fields = {}) {
  const [host, agent] = [await org.newAgent(), await org.newAgent()];
  expect((await org.post("/org/tool-servers", { name: "files", workspace_id: host.id, ...fields })).status).toBe(201);
  await org.put(`${agent.path}/tool-policy`, { rules: [{ match: "files__*", action: "allow" }] });
  const receive = async (wait_secs = 20) =>
    (await host.post(`${host.path}/inbox/receive`, { wait_secs })).body.messages[0];
  const answer = ({ task_id }, body) =>
    host.post(`${host.path}/inbox/${task_id}/reply`, { text: JSON.stringify(body) });
  async function connect() {
    await host.register();
    const listing = agent.get(`${agent.path}/tools`);
    await answer(await receive(), { result: { tools: [{ name: "read", inputSchema: { type: "object" } }] } });
    expect((await listing).body.tools).toMatchObject([{ name: "files__read" }]);
  }
  const call = async () => (await agent.post(`${agent.path}/tools/call`, { name: "files__read" })).body;
  const stateOf = async ({ task_id }) => (await org.get(`/tasks/${task_id}`)).body.state;
  return { host, agent, receive, answer, connect, call, stateOf };
}

const failure = (text) => ({ isError: true, content: [{ text: expect.stringContaining(text) }] });
const rpc = (id, params) => ({ jsonrpc: "2.0", id, method: "tools/call", params });

test("a workspace that is not connected fails at once, and is left no task", async ({ org }) => {
  const { host, call } = await setUp(org);
  expect(await call()).toMatchObject(failure("not connected"));
  expect((await org.get(`/tasks?target_id=${host.id}`)).body).toEqual([]);
});

test("a request that was given back counts as tried, and none is handed out after its deadline", async ({
  app,
  org,
}) => {
  const { host, receive, answer, connect, call } = await setUp(org);
  await connect();
  const calling = call();
  const first = await receive();
  const release = ({ task_id, lease_id }) => host.post(`${host.path}/inbox/${task_id}/release`, { lease_id });
  await release(first);
  const second = await receive();
  expect([first.attempt, second.attempt]).toEqual([1, 2]);
  await answer(second, { error: "it broke" });
  expect(await calling).toMatchObject(failure("it broke"));

  const late = call();
  const held = await receive();
  await release(held);
  const moved =
    await app.sql`update tasks set deadline_at = now() where id = ${held.task_id} and deadline_at < now() + interval '1 minute'`;
  expect(moved.count).toBe(1);
  expect(await receive(0)).toBeUndefined();
  await org.post(`/tasks/${held.task_id}/cancel`);
  expect((await late).isError).toBe(true);
});

test("MCP calls cross replicas, and are canceled by a hang-up or by a notification to either", async ({
  app,
  org,
  start,
}) => {
  const other = await start(app.sameInstallation);
  const { agent, receive, answer, connect, stateOf } = await setUp(org);
  await connect();
  const path = `${agent.path}/mcp`;
  const params = { name: "files__read", arguments: { path: "a\u0000b" } };
  const result = { content: [{ type: "image", data: "AAAA", mimeType: "image/png" }], structuredContent: { size: 3 } };

  const calling = agent.at(other.url).post(path, rpc("first", params));
  let request = await receive();
  // The other replica may have to list the tools first.
  if (!request.message.metadata.tool_request.call) {
    await answer(request, { result: { tools: [{ name: "read", inputSchema: { type: "object" } }] } });
    request = await receive();
  }
  expect(request.message.metadata.tool_request.call).toEqual({ ...params, name: "read" });
  await answer(request, { result });
  expect((await calling).body).toEqual({ jsonrpc: "2.0", id: "first", result });

  for (const url of [app.url, other.url]) {
    const canceled = agent.post(path, rpc(7, params));
    const held = await receive();
    const notice = { jsonrpc: "2.0", method: "notifications/cancelled", params: { requestId: 7 } };
    expect((await agent.at(url).post(path, notice)).status).toBe(202);
    expect((await canceled).body.result.isError).toBe(true);
    await expect.poll(() => stateOf(held)).toBe("canceled");
  }

  const hangUp = new AbortController();
  agent.fetch("POST", path, rpc(8, params), hangUp.signal).catch(() => {});
  const held = await receive();
  hangUp.abort();
  await expect.poll(() => stateOf(held)).toBe("canceled");
});
