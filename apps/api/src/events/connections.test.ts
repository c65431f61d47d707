import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { test } from "../../test/fixtures.ts";
import { report } from "../../test/messaging.ts";

const notify = (agent, message) => agent.post(`${agent.path}/notify`, { message });

async function openStream(client, agent) {
  const leaving = new AbortController();
  onTestFinished(() => leaving.abort());
  const response = await client.fetch("GET", `${agent.path}/events/stream`, undefined, leaving.signal);
  let text = "";
  const ended = (async () => {
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) text += chunk;
  })().catch(() => {});
  const blocks = () => text.split("\n\n").slice(0, -1);
  const events = () => blocks().flatMap((block) => (block.startsWith("data: ") ? JSON.parse(block.slice(6)) : []));
  const next = (type) => expect.poll(() => events().map((event) => event.type)).toContain(type);
  return { response, ended, blocks, events, next, leave: () => leaving.abort() };
}

test("SSE opens with a ping, then gives one workspace's events as bare data lines", async ({ org }) => {
  const watcher = await org.socket();
  const [agent, other] = [await org.newAgent({ name: "Scout" }), await org.newAgent()];
  await watcher.next("WORKSPACE_AWAITING_AGENT", other.id);
  const stream = await openStream(org.with({ "Accept-Encoding": "gzip" }), agent);
  expect(stream.response.headers.get("content-type")).toBe("text/event-stream");
  expect(stream.response.headers.get("content-encoding")).toBeNull();

  const message = `two\n\nlines ${"語".repeat(7000)}`;
  await notify(other, "not this one");
  await notify(agent, message);
  await stream.next("AGENT_MESSAGE");
  expect(stream.blocks()[0]).toBe(": ping");
  for (const block of stream.blocks()) expect(block).toMatch(/^(: ping|data: .+)$/);
  const { timestamp, payload } = await watcher.next("AGENT_MESSAGE", agent.id);
  expect(payload.message).toBe(message);
  expect(stream.events().filter(({ type }) => type !== "RESYNC")).toEqual([
    expect.objectContaining({ type: "ACTIVITY_LOGGED" }),
    { type: "AGENT_MESSAGE", timestamp: Date.parse(timestamp), data: payload },
  ]);
});

test("the stream of an unknown or foreign workspace is 404", async ({ app, org }) => {
  const foreign = await (await app.newOrg()).newAgent();
  for (const path of [foreign.path, `/workspaces/${crypto.randomUUID()}`]) {
    expect((await org.get(`${path}/events/stream`)).status).toBe(404);
  }
});

test("/ws needs a credential, and a WebSocket client", async ({ app, org }) => {
  await expect(app.anonymous.socket()).rejects.toMatchObject({ status: 401 });
  expect(await org.get("/ws")).toMatchObject({ status: 400, body: { error: expect.stringContaining("WebSocket") } });
});

test("an oversized frame, a reset or a vanished reader ends only that connection", async ({ org }) => {
  const agent = await org.newAgent();
  const [chatty, oversized, reset] = [await org.socket(), await org.socket(), await org.socket()];
  const [vanished, stream] = [await openStream(org, agent), await openStream(agent, agent)];
  for (const ignored of ["not JSON", Buffer.alloc(64 * 1024)]) chatty.socket.send(ignored);
  chatty.socket.ping();
  await once(chatty.socket, "pong");
  oversized.socket.send(Buffer.alloc(64 * 1024 + 1));
  reset.socket._socket.resetAndDestroy();
  vanished.leave();
  expect(await Promise.all([oversized.closed, reset.closed])).toEqual([1009, 1006]);

  await notify(agent, "still here");
  await chatty.next("AGENT_MESSAGE");
  await stream.next("AGENT_MESSAGE");
});

test("a socket that falls behind is closed, and others get everything", async ({ org }) => {
  const agent = await org.newAgent();
  const [stalled, reading] = [await org.socket(), await org.socket()];
  stalled.socket.pause();
  // Well past the 16 MiB backlog, since the kernel buffers some too.
  for (let n = 0; n < 32; n++) {
    await report(agent, "x".repeat(1_000_000), { method: `row ${n}` });
    await reading.next("ACTIVITY_LOGGED", ({ payload }) => payload.method === `row ${n}`);
  }
  stalled.socket.resume();
  expect(await stalled.closed).toBe(4008);
  expect(reading.socket.readyState).toBe(reading.socket.OPEN);
});

test("revoking a token closes its socket and its stream", async ({ org }) => {
  const [agent, viewer] = [await org.newAgent(), await org.newToken({ scope: "viewer" })];
  const [watcher, stream] = [await viewer.socket(), await openStream(viewer, agent)];
  await org.delete(`/org/tokens/${viewer.id}`);
  expect(await watcher.closed).toBe(4401);
  await stream.ended;
});

test("a removed agent is told once, and then cut off", async ({ org }) => {
  const agent = await org.newAgent();
  const [watcher, stream] = [await agent.socket(), await openStream(agent, agent)];
  await org.delete(agent.path);
  expect(await watcher.closed).toBe(4401);
  await stream.ended;
  expect(watcher.frames.filter(({ event }) => event === "WORKSPACE_REMOVED")).toHaveLength(1);
  expect(stream.events().filter(({ type }) => type === "WORKSPACE_REMOVED")).toHaveLength(1);
});

test("events cross replicas, and a replica that stops says so", async ({ app, org, start }) => {
  const other = await start(app.sameInstallation);
  const agent = await org.newAgent();
  const [here, there] = [await org.socket(), await org.at(other.url).socket()];
  const stream = await openStream(agent.at(other.url), agent);
  await agent.heartbeat({ current_task: "dig" });
  await agent.at(other.url).post(`${agent.path}/notify`, { message: "hello" });
  for (const watcher of [here, there]) {
    expect((await watcher.next("TASK_UPDATED")).payload.current_task).toBe("dig");
    expect((await watcher.next("AGENT_MESSAGE")).payload.message).toBe("hello");
  }
  await stream.next("TASK_UPDATED");

  await other.close();
  expect(await there.closed).toBe(1001);
  await stream.ended;
});
