import { expect } from "vitest";
import { fakeNetwork } from "../../test/fake-network.ts";
import { answerWith, startPushAgent, test } from "../../test/fixtures.ts";
import {
  act,
  logOf,
  makeDue,
  newBusyAgent,
  newPushAgent,
  newSlowAgent,
  readTask,
  receive,
  send,
  UUID,
} from "../../test/messaging.ts";

const post = (source, target, fields = {}, client = source) =>
  client.post(`${source.path}/delegate`, { target_id: target.id, task: "count", ...fields });
const delegate = async (...args) => (await post(...args)).body.delegation_id;
const listOf = async (source) => (await source.get(`${source.path}/delegations`)).body;
const statuses = async (source) => (await listOf(source)).map(({ status }) => status).reverse();

async function ended(source) {
  await expect.poll(async () => (await listOf(source))[0].status).toMatch(/completed|failed/);
  return (await listOf(source))[0];
}

const eventsOf = async (org, source) =>
  (await org.get(`/events/${source.id}`)).body
    .filter(({ event_type }) => event_type.startsWith("DELEGATION_"))
    .map(({ event_type, payload }) => [event_type, payload])
    .reverse();

test("a delegation is pushed in the background, and its outcome is listed, logged and announced", async ({ org }) => {
  const [source, target] = [await org.newAgent(), await newSlowAgent(org)];
  const receipt = await post(source, target);
  const id = receipt.body.delegation_id;
  const names = { delegation_id: id, target_id: target.id };
  expect([receipt.status, receipt.body]).toEqual([202, { ...names, status: "delegated" }]);
  await target.reached();
  expect(target.server.requests[0].body.params.message).toEqual({
    kind: "message",
    role: "user",
    messageId: id,
    parts: [{ kind: "text", text: "count" }],
    metadata: { delegation_id: id },
  });
  expect(await statuses(source)).toEqual(["dispatched"]);

  const answer = "many ".repeat(1000);
  target.answer(answer);
  expect(await ended(source)).toEqual({
    ...names,
    id: expect.stringMatching(UUID),
    type: "delegation",
    source_id: source.id,
    summary: "count",
    status: "completed",
    response_preview: answer,
    task_id: id,
    created_at: expect.stringMatching(/^\d{4}-.*\.\d+Z$/),
  });
  expect(await eventsOf(org, source)).toEqual([
    ["DELEGATION_SENT", { ...names, task_preview: "count" }],
    ["DELEGATION_STATUS", { ...names, status: "dispatched" }],
    ["DELEGATION_COMPLETE", { ...names, response_preview: answer }],
  ]);
  expect(await logOf(org, source, "type=delegation&order=asc")).toMatchObject([
    { method: "delegate", target_id: target.id },
    { method: "delegate_result", status: "completed" },
  ]);
  expect(await logOf(org, target)).toMatchObject([{ source_id: source.id, status: "ok" }]);
  expect((await source.inbox()).body).toMatchObject([
    {
      method: "delegate_result",
      source_id: target.id,
      data: { text: answer },
      request_body: {
        params: { message: { parts: [{ type: "text", text: answer }], metadata: { delegation_id: id } } },
      },
    },
  ]);
});

const text = (words: string) => ({ kind: "text", text: words });
const completed = (response_preview: string) => ({ status: "completed", response_preview });
const failed = (words: string) => ({
  status: "failed",
  error: expect.stringContaining(words),
  error_detail: expect.stringContaining(words),
});
const task = (state: string, fields = {}) => ({ result: { kind: "task", id: "t", status: { state }, ...fields } });

test.for([
  ["a message", { result: { parts: [text("a"), text("b")] } }, completed("ab")],
  ["artifacts", task("completed", { artifacts: [{ artifactId: "1", parts: [text("a")] }] }), completed("a")],
  ["any other JSON", { count: 3 }, completed('{"count":3}')],
  ["a failed task", task("failed"), failed("failed")],
  ["a JSON-RPC error", { error: { code: -32603, message: "no abacus" } }, failed("no abacus")],
])("an answer that is %s becomes the outcome, with no second try", async ([, answer, outcome], { org }) => {
  const [source, target] = [await newPushAgent(org), await newPushAgent(org, () => answer)];
  await delegate(source, target);
  expect(await ended(source)).toMatchObject(outcome);
  expect(target.server.requests).toHaveLength(1);
  // A push source asks for the outcome, and is sent none.
  expect((await org.get(`/tasks?target_id=${source.id}`)).body).toEqual([]);
});

test("with the target in the path, the token is the source, and a key counts per target", async ({ org }) => {
  const [source, first, second] = [await org.newAgent(), await org.newAgent(), await org.newAgent()];
  const ask = (target, fields = {}) =>
    source.post(`${target.path}/delegate`, { task: "count", idempotency_key: "k", ...fields });
  expect(await ask(first)).toMatchObject({ status: 202, body: { status: "delegated", target_id: first.id } });
  expect(await ask(second)).toMatchObject({ status: 202, body: { target_id: second.id } });
  expect(await ask(first)).toMatchObject({ status: 200, body: { target_id: first.id, idempotent_hit: true } });
  expect((await ask(first, { target_id: second.id })).status).toBe(401);
  expect([await statuses(source), await listOf(first)]).toEqual([["queued", "queued"], []]);
  expect(await receive(first)).toMatchObject([{ peer_id: source.id, text: "count" }]);
});

test("a bad request is 400, and books nothing", async ({ org }) => {
  const [source, target] = [await org.newAgent(), await org.newAgent()];
  const self = await post(source, { id: source.id.toUpperCase() });
  expect(self).toMatchObject({ status: 400, body: { error: "self-delegation not permitted" } });
  for (const fields of [{ target_id: undefined }, { target_id: "ws_1" }, { task: "" }, { parent_task_id: "other" }])
    expect((await post(source, target, fields)).body.error).toContain(Object.keys(fields)[0]);
  expect(await listOf(source)).toEqual([]);
});

test("a refusal is the delegation's failure, not the answer to the request", async ({ app, org }) => {
  const source = await org.newAgent();
  const paused = await newPushAgent(org);
  await org.post(`${paused.path}/pause`);
  for (const [target, reason] of [
    [{ id: crypto.randomUUID() }, "workspace not found"],
    [await (await app.newOrg()).newAgent(), "workspace not found"],
    [await org.newAgent({ parent_id: paused.id }), "access denied"],
    [await org.newAgent({ budget_limit: 0 }), "workspace budget limit exceeded"],
    [paused, "paused"],
  ]) {
    expect((await post(source, target, { idempotency_key: "freed each time" })).status).toBe(202);
    expect((await listOf(source))[0]).toMatchObject({ target_id: target.id, ...failed(reason) });
    expect((await eventsOf(org, source)).at(-1)).toMatchObject(["DELEGATION_FAILED", { error: failed(reason).error }]);
  }
  expect((await org.get("/tasks")).body).toEqual([]);
});

test("a connection that fails is tried again, five times in all", async ({ start }) => {
  const server = await startPushAgent();
  const deadOnce = ["10.0.0.2"];
  const network = fakeNetwork({
    names: { "back.test": () => [deadOnce.pop() ?? "10.0.0.1"], "gone.test": ["10.0.0.2"] },
    servers: { "10.0.0.1": server },
  });
  const app = await start({ network });
  const org = await app.newOrg();
  const source = await org.newAgent();
  const lost = await delegate(source, await org.newAgent({ url: "http://gone.test/a2a" }));
  const late = await delegate(source, await org.newAgent({ url: "http://back.test/a2a" }));
  const hurry = async () => {
    await Promise.all([makeDue(app, lost), makeDue(app, late)]);
    return listOf(source);
  };
  await expect.poll(hurry).toMatchObject([completed("echo: count"), failed("failed to reach workspace agent")]);
  expect(await readTask(org, lost)).toMatchObject({ error_code: "agent_unreachable", attempt: 5 });
  expect([(await readTask(org, late)).attempt, server.requests.length]).toEqual([2, 1]);
});

test("a delegation to a busy agent reads as queued, until the real answer completes it", async ({ app, org }) => {
  const [source, target] = [await org.newAgent(), await newBusyAgent(org)];
  const id = await delegate(source, target);
  await expect.poll(() => statuses(source)).toEqual(["queued"]);
  expect((await listOf(source))[0]).not.toHaveProperty("response_preview");
  expect((await source.inbox()).body).toEqual([]);
  target.state.busy = false;
  await makeDue(app, id);
  expect(await ended(source)).toMatchObject({ delegation_id: id, ...completed("echo: count") });
  const announced = (await eventsOf(org, source)).flatMap(([, payload]) => payload.status ?? []);
  expect(announced).toEqual(["dispatched", "queued", "dispatched"]);
});

test("a poller's message completes the delegation that it names, else the oldest that it has read", async ({ org }) => {
  const [source, target] = [await org.newAgent(), await org.newAgent()];
  const ids = [await delegate(source, target), await delegate(source, target), await delegate(source, target)];
  await send(target, source, "unrelated, since nothing has been read");
  const rows = (await target.inbox()).body;
  expect(await statuses(source)).toEqual(["queued", "queued", "queued"]);

  await send(target, source, "by name", { metadata: { delegation_id: ids[2] } });
  expect(await statuses(source)).toEqual(["queued", "queued", "completed"]);
  const params = { message: { role: "assistant", parts: [{ type: "text", text: "by row" }] } };
  await target.post(`${source.path}/a2a`, { jsonrpc: "2.0", id: rows[1].id, method: "message/send", params });
  expect(await statuses(source)).toEqual(["queued", "completed", "completed"]);
  await send(target, source, "by age");
  expect(await listOf(source)).toMatchObject(["by name", "by row", "by age"].map(completed));
  // The answers are in its inbox already, so no result repeats them.
  expect((await source.inbox()).body.map(({ kind }) => kind)).toEqual(Array(4).fill("peer_agent"));
});

test("an inbox agent's delegation is settled by its reply alone", async ({ org }) => {
  const [source, target] = [await org.newAgent(), await org.newAgent()];
  for (const _ of [1, 2, 3, 4]) await delegate(source, target);
  const held = await receive(target);
  await send(target, source, "not an answer");
  expect(await statuses(source)).toEqual(Array(4).fill("queued"));

  await act(target, "reply", held[0], { artifacts: [{ text: "three" }] });
  await act(target, "reply", held[1], { state: "rejected", text: "not today" });
  await act(target, "ack", held[2]);
  await org.delete(target.path);
  expect((await listOf(source)).reverse()).toMatchObject([
    completed("three"),
    failed("not today"),
    completed(""),
    failed("removed"),
  ]);
  const results = (await receive(source)).filter(({ kind }) => kind === "result");
  expect(results.map(({ message }) => message.metadata.delegation_id)).toEqual(held.map(({ task_id }) => task_id));
});

test("50 racing delegations with one key make one task", async ({ app, org, start }) => {
  const replicas = [app.url, (await start(app.sameInstallation)).url];
  const [source, target] = [await org.newAgent(), await newPushAgent(org)];
  const answers = await Promise.all(
    Array.from({ length: 50 }, (_, n) => post(source, target, { idempotency_key: "k" }, source.at(replicas[n % 2]))),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(49).fill(200), 202]);
  const { delegation_id } = await ended(source);
  expect(new Set(answers.map(({ body }) => body.delegation_id))).toEqual(new Set([delegation_id]));
  expect((await org.get(`/tasks?target_id=${target.id}`)).body).toHaveLength(1);
  expect(target.server.requests).toHaveLength(1);

  const repeat = await post(source, await org.newAgent(), { idempotency_key: "k", task: "another" });
  expect(repeat.body).toEqual({ delegation_id, status: "completed", target_id: target.id, idempotent_hit: true });
  expect((await post(await org.newAgent(), target, { idempotency_key: "k" })).status).toBe(202);
});

test("a failed delegation frees its key, and an operator's retry reopens it", async ({ org }) => {
  let works = false;
  const source = await org.newAgent();
  const target = await newPushAgent(org, (_, response) =>
    works ? answerWith("three") : void response.writeHead(500).end(),
  );
  const first = await delegate(source, target, { idempotency_key: "k" });
  expect(await ended(source)).toMatchObject(failed("HTTP 500"));
  const second = await delegate(source, target, { idempotency_key: "k" });
  expect(second).not.toBe(first);
  await ended(source);

  works = true;
  const retried = (await org.post(`/tasks/${second}/retry`)).body;
  const entry = await ended(source);
  expect(entry).toMatchObject({ delegation_id: second, task_id: retried.id, ...completed("three") });
  expect(entry).not.toHaveProperty("error");
});

test("a recorded delegation sends nothing, and its first update stands", async ({ org }) => {
  const [source, target] = [await org.newAgent(), await org.newAgent()];
  const record = (delegation_id) =>
    source.post(`${source.path}/delegations/record`, { target_id: target.id, task: "count", delegation_id });
  const update = (id, body) => source.post(`${source.path}/delegations/${id}/update`, body);
  for (const id of ["one", "one", "two"])
    expect(await record(id)).toMatchObject({ status: 202, body: { delegation_id: id, status: "recorded" } });
  expect([await statuses(source), await logOf(org, target)]).toEqual([["dispatched", "dispatched"], []]);

  const done = { status: "completed", delegation_id: "one" };
  expect((await update("one", completed("three"))).body).toEqual(done);
  expect((await update("one", { status: "failed" })).body).toEqual(done);
  expect((await update("two", { status: "queued" })).status).toBe(400);
  await update("two", { status: "failed", error: "gave up" });
  expect((await update("three", { status: "failed" })).status).toBe(404);
  expect(await listOf(source)).toMatchObject([failed("gave up"), completed("three")]);
  expect((await eventsOf(org, source)).map(([name]) => name.slice("DELEGATION_".length))).toEqual([
    "SENT",
    "SENT",
    "COMPLETE",
    "FAILED",
  ]);
});

test("the list holds the newest 50", async ({ org }) => {
  const [source, target] = [await org.newAgent(), await org.newAgent()];
  await delegate(source, target, { task: "oldest" });
  await Promise.all(Array.from({ length: 49 }, () => delegate(source, target)));
  await delegate(source, target, { task: "newest" });
  expect((await listOf(source)).map(({ summary }) => summary)).toEqual(["newest", ...Array(49).fill("count")]);
});

test("old delegations are pruned, unless their task is still open", async ({ start }) => {
  const app = await start({ activityRetentionSecs: 0.2 });
  const org = await app.newOrg();
  const [source, target] = [await org.newAgent(), await org.newAgent()];
  await delegate(source, target, { task: "open" });
  await delegate(source, { id: crypto.randomUUID() });
  await source.post(`${source.path}/delegations/record`, {
    target_id: target.id,
    task: "forgotten",
    delegation_id: "r",
  });
  await app.sql`update delegations set created_at = now() - interval '8 days', ended_at = ended_at - interval '8 days'`;
  await expect.poll(() => listOf(source)).toMatchObject([{ summary: "open" }]);
});
