import { randomBytes } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { startCluster } from "../faults/support/cluster.ts";
import { startExternalPostgres } from "../support/external-postgres.ts";
import { callerOf } from "../support/http.ts";
import type { Product } from "../support/product.ts";
import { startCollector } from "./collector.ts";
import {
  CALLER_SPAN,
  inboxAgent,
  message,
  operatorOf,
  post,
  pushAgent,
  receive,
  reply,
  traceIdOf,
  traceparent,
} from "./fleet.ts";

const SEND = "POST /workspaces/:id/a2a";
const DOOR = "POST /a2a/:id/";
const DELEGATE = "POST /workspaces/:id/delegate";
const MCP = "POST /workspaces/:id/mcp";

const newTraceId = (): string => randomBytes(16).toString("hex");
const inInbox = (request: string): string[] => [request, `${request} > inbox receive`, `${request} > inbox process`];

interface Scene {
  a: Product;
  b: Product;
  collector: Awaited<ReturnType<typeof startCollector>>;
}

async function byHeader({ a, b, collector }: Scene): Promise<void> {
  const last = await inboxAgent(a);
  const relay = await pushAgent(a, async ({ traceparent, tracestate }, self) => {
    await post(b, self, `/a2a/${last.id}/`, message("private question"), { traceparent, tracestate });
    return 200;
  });
  const traceId = newTraceId();
  const headers = { traceparent: traceparent(traceId), tracestate: "vendor=1" };
  const asked = post(
    a,
    operatorOf(a),
    `/workspaces/${relay.id}/a2a?key=private-query`,
    message("private question"),
    headers,
  );
  const held = await receive(a, last);
  await reply(b, last, held, { text: "private answer" });
  await reply(a, last, held, { text: "private answer" });
  const answer = await asked;

  const first = `${CALLER_SPAN} > ${SEND}`;
  await collector.expectTrace(traceId, [first, `${first} > push`, ...inInbox(`${first} > push > ${DOOR}`)]);
  const named = (name: string) => collector.spans.find((span) => span.traceId === traceId && span.name === name);
  expect(relay.heard).toMatchObject([
    { traceparent: `00-${traceId}-${named("push")?.spanId}-01`, tracestate: "vendor=1" },
  ]);
  expect(held.traceparent).toBe(`00-${traceId}-${named("inbox receive")?.spanId}-01`);
  expect(named(SEND)?.attributes).toMatchObject({
    "service.name": "flotilla",
    "service.instance.id": "a",
    "http.response.status_code": 200,
    "flotilla.workspace_id": relay.id,
    "flotilla.task_id": answer.headers.get("x-flotilla-task-id"),
    "flotilla.request_id": answer.headers.get("x-request-id"),
  });
  expect(named("inbox process")?.attributes).toMatchObject({
    "service.instance.id": "b",
    "flotilla.outcome": "completed",
  });
  expect(named(SEND)?.ms).toBeGreaterThan(named("push")?.ms as number);
  const exported = collector.requests.map(({ body }) => body).join();
  for (const secret of ["private", a.adminToken, relay.token, last.token]) expect(exported).not.toContain(secret);
}

/** Nobody sends a traceparent: push agent, delegation, MCP agent, inbox agent. */
async function byParentTask({ a, b, collector }: Scene): Promise<void> {
  const [viaMcp, last] = [await inboxAgent(a), await inboxAgent(a)];
  const relay = await pushAgent(a, async (headers, self) => {
    const work = { target_id: viaMcp.id, task: "go on", parent_task_id: headers["x-flotilla-task-id"] };
    await post(b, self, `/workspaces/${self.id}/delegate`, work);
    return 200;
  });
  await post(a, operatorOf(a), `/workspaces/${relay.id}/a2a`, message("begin"));
  const tool = (name: string, args = {}) =>
    post(a, viaMcp, `/workspaces/${viaMcp.id}/mcp`, {
      jsonrpc: "2.0",
      id: 1,
      method: "tools/call",
      params: { name, arguments: args },
    });
  await tool("wait_for_message");
  await tool("delegate_task_async", { workspace_id: last.id, task: "and on" });
  const held = await receive(b, last);
  const final = await pushAgent(a);
  await post(a, last, `/workspaces/${final.id}/a2a`, message("end", { metadata: { parent_task_id: held.task_id } }));
  await reply(a, last, held, { text: "done" });
  const result = await receive(b, viaMcp);

  const traceId = traceIdOf(relay.heard[0]?.traceparent);
  expect([result.kind, traceIdOf(result.traceparent), traceIdOf(final.heard[0]?.traceparent)]).toEqual([
    "result",
    traceId,
    traceId,
  ]);
  const [second, third] = [`${SEND} > ${DELEGATE}`, `${SEND} > ${DELEGATE} > ${DELEGATE}`];
  await collector.expectTrace(traceId, [
    SEND,
    `${SEND} > push`,
    second,
    `${second} > inbox receive`,
    ...inInbox(third),
    `${third} > inbox receive`,
    `${third} > ${SEND}`,
    `${third} > ${SEND} > push`,
  ]);
}

async function fromMcpClient({ a, collector }: Scene): Promise<void> {
  const [client, peer] = [await inboxAgent(a), await pushAgent(a)];
  for (const where of ["header", "_meta"]) {
    const traceId = newTraceId();
    const trace = { traceparent: traceparent(traceId) };
    const params = {
      name: "delegate_task_async",
      arguments: { workspace_id: peer.id, task: where },
      ...(where === "_meta" && { _meta: trace }),
    };
    await post(
      a,
      client,
      `/workspaces/${client.id}/mcp`,
      { jsonrpc: "2.0", id: 1, method: "tools/call", params },
      where === "header" ? trace : {},
    );
    await expect.poll(() => collector.paths(traceId)).toContain(`${CALLER_SPAN} > ${MCP} > ${DELEGATE} > push`);
  }
}

async function nextTurn({ a, b, collector }: Scene): Promise<void> {
  const agent = await inboxAgent(a);
  await post(a, operatorOf(a), `/workspaces/${agent.id}/a2a`, message("book it"));
  const held = await receive(a, agent);
  await reply(a, agent, held, { text: "which?", state: "input-required" });
  await post(b, operatorOf(b), `/workspaces/${agent.id}/a2a`, message("that one", { taskId: held.task_id }));
  await reply(b, agent, await receive(b, agent), { text: "private reason", state: "failed" });
  const traceId = traceIdOf(held.traceparent);
  await collector.expectTrace(traceId, [...inInbox(SEND), ...inInbox(`${SEND} > ${SEND}`)]);
  const failures = collector.spans.filter((span) => span.traceId === traceId && span.failed);
  expect(failures).toMatchObject([{ name: "inbox process", attributes: { "flotilla.outcome": "failed" } }]);
}

async function busyAgent({ a, collector }: Scene): Promise<void> {
  const statuses = [429, 200];
  const agent = await pushAgent(a, async () => statuses.shift());
  expect((await post(a, operatorOf(a), `/workspaces/${agent.id}/a2a`, message("when you can"))).status).toBe(202);
  const traceId = traceIdOf(agent.heard[0]?.traceparent);
  await collector.expectTrace(traceId, [SEND, `${SEND} > push`, `${SEND} > push`]);
  const pushes = collector.spans.filter((span) => span.traceId === traceId && span.name === "push");
  expect(pushes.map(({ attributes }) => attributes["error.type"])).toEqual(["agent_busy", undefined]);
}

/** A poller of the activity log names the row that it answers as its envelope's id. */
async function logPoller({ a, b, collector }: Scene): Promise<void> {
  const [asker, poller] = [await inboxAgent(a), await inboxAgent(a)];
  const traceId = newTraceId();
  await post(a, asker, `/workspaces/${poller.id}/a2a`, message("well?"), { traceparent: traceparent(traceId) });
  const [row] = (await callerOf(b, poller.token)("GET", `/workspaces/${poller.id}/activity?type=a2a_receive`)).body;
  await post(b, poller, `/workspaces/${asker.id}/a2a`, { ...message("yes"), id: row.id });
  await collector.expectTrace(traceId, [`${CALLER_SPAN} > ${SEND}`, `${CALLER_SPAN} > ${SEND} > ${SEND}`]);
}

/** An agent cannot put its spans into a trace by naming a task that is not its own. */
async function foreignParent({ a, collector }: Scene): Promise<void> {
  const [owner, stranger] = [await inboxAgent(a), await inboxAgent(a)];
  await post(a, operatorOf(a), `/workspaces/${owner.id}/a2a`, message("yours"));
  const held = await receive(a, owner);
  const refused = await post(
    a,
    stranger,
    `/workspaces/${owner.id}/a2a`,
    message("mine", { metadata: { parent_task_id: held.task_id } }),
  );
  expect(refused.status).toBe(400);
  const refusal = () => collector.spans.find(({ attributes }) => attributes["flotilla.refusal"] === "bad_parent");
  await expect.poll(refusal).toBeDefined();
  expect(refusal()?.traceId).not.toBe(traceIdOf(held.traceparent));
}

// One test, since each needs the same two replicas and those take seconds to start.
test("a chain of agents makes one trace across two replicas", async () => {
  const [collector, postgres] = await Promise.all([startCollector(), startExternalPostgres()]);
  onTestFinished(postgres.stop);
  const env = { ...collector.env, DATABASE_URL: await postgres.createDatabase() };
  const cluster = await startCluster(
    ["a", "b"].map((id) => ({ ...env, OTEL_RESOURCE_ATTRIBUTES: `service.instance.id=${id}` })),
  );
  const scene = { a: cluster.replica(0), b: cluster.replica(1), collector };
  const stories = [byHeader, byParentTask, fromMcpClient, nextTurn, busyAgent, logPoller, foreignParent];
  await Promise.all(stories.map((story) => story(scene)));
  expect(collector.requests.map(({ body }) => body).join()).not.toContain("private");
});
