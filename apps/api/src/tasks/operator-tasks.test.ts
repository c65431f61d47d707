import { expect } from "vitest";
import { answerWith, test } from "../../test/fixtures.ts";
import {
  act,
  enqueue,
  newPushAgent,
  newSlowAgent,
  nextMessage,
  readTask,
  receive,
  send,
  taskWhen,
} from "../../test/messaging.ts";

const TIME = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z$/);

test("tasks are listed newest first, filtered and paged", async ({ app, org }) => {
  const [a, b] = [await org.newAgent(), await org.newAgent()];
  const first = await enqueue(org, a, "1", { contextId: "c" });
  const second = await enqueue(a, b, "2", { metadata: { parent_task_id: first } });
  await enqueue(org, b, "3", { contextId: "c" });
  await enqueue(b, a, "4");
  await receive(a, { limit: 1 });

  for (const [query, expected] of Object.entries({
    "": "4321",
    [`workspace_id=${a.id}`]: "421",
    [`target_id=${a.id}`]: "41",
    [`source_id=${a.id}`]: "2",
    "state=working": "1",
    "kind=peer_agent": "42",
    "context_id=c": "31",
    [`parent_task_id=${first}`]: "2",
    [`kind=canvas_user&target_id=${b.id}`]: "3",
    "limit=3": "432",
    [`limit=3&before=${second}`]: "1",
  }))
    expect((await org.get(`/tasks?${query}`)).body.map(({ summary }) => summary).join(""), query).toBe(expected);
  expect((await org.get("/tasks?state=done")).body.field).toBe("state");
  expect((await (await app.newOrg()).get(`/tasks?before=${second}`)).body.field).toBe("before");
});

test("a task shows its message, its answer and its times", async ({ org }) => {
  const agent = await org.newAgent();
  const caller = await org.newToken({ name: "Helpdesk", scope: "caller", workspace_ids: [agent.id] });
  const text = "long ".repeat(100);
  const id = await enqueue(caller, agent, text);
  expect(await readTask(org, id)).toMatchObject({ state: "submitted", answer: null, started_at: null, ended_at: null });
  await act(agent, "reply", await nextMessage(agent), { artifacts: [{ name: "Report", text: "short" }] });
  expect(await readTask(org, id)).toMatchObject({
    kind: "external",
    sender: "Helpdesk",
    source_id: null,
    target_id: agent.id,
    delivery_mode: "poll",
    text,
    answer: "short",
    status: { state: "completed" },
    artifacts: [{ name: "Report", parts: [{ kind: "text", text: "short" }] }],
    created_at: TIME,
    started_at: TIME,
    ended_at: TIME,
  });
  for (const unknown of [crypto.randomUUID(), "nonsense"])
    expect((await org.get(`/tasks/${unknown}`)).status).toBe(404);
});

test("a viewer is not shown the id of a workspace that is open for enrolment", async ({ org }) => {
  const { id } = (await org.post("/workspaces", { name: "New", external: true, open_enrollment: true })).body;
  const task = await enqueue(org, { path: `/workspaces/${id}` }, "welcome");
  const viewer = await org.newToken({ scope: "viewer" });
  expect([(await viewer.get("/tasks")).body, (await viewer.get(`/tasks/${task}`)).status]).toEqual([[], 404]);
});

test("a cancel tells the sender once, and cannot undo another ending", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const id = await enqueue(peer, agent, "hi");
  for (const _ of [1, 2]) expect((await org.post(`/tasks/${id}/cancel`)).body).toMatchObject({ id, state: "canceled" });
  const results = await receive(peer);
  expect(results).toMatchObject([{ message: { metadata: { result_of: id, state: "canceled" } } }]);
  await act(peer, "ack", results[0]);
  expect(await org.post(`/tasks/${results[0].task_id}/cancel`)).toMatchObject({
    status: 409,
    body: { code: "task_not_cancelable" },
  });
});

test("a cancel ends a push that is in flight", async ({ org }) => {
  const agent = await newSlowAgent(org);
  const call = send(org, agent, "hi");
  await agent.reached();
  await org.post(`/tasks/${agent.server.requests[0].headers["x-flotilla-task-id"]}/cancel`);
  expect((await call).body.code).toBe("canceled");
  await expect.poll(() => agent.hangUps).toHaveLength(1);
});

test("a retry is one new task of the same sender, in the same place", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  const parent = await enqueue(org, peer, "parent");
  const id = await enqueue(peer, agent, "count", { contextId: "c", metadata: { parent_task_id: parent } });
  expect((await org.post(`/tasks/${id}/retry`)).status).toBe(409);
  await act(agent, "reply", await nextMessage(agent), { state: "failed", text: "broken" });

  const [retried, again] = await Promise.all([1, 2].map(async () => (await org.post(`/tasks/${id}/retry`)).body));
  expect(retried).toMatchObject({
    id: again.id,
    retry_of: id,
    source_id: peer.id,
    context_id: "c",
    parent_task_id: parent,
  });
  const offered = await receive(agent);
  expect(offered).toMatchObject([{ task_id: retried.id, text: "count", peer_id: peer.id }]);
  await act(agent, "reply", offered[0], { text: "three" });
  expect((await receive(peer)).map(({ text }) => text)).toEqual(["parent", "broken", "three"]);
  expect((await readTask(org, id)).state).toBe("failed");
  expect((await org.post(`/tasks/${retried.id}/retry`)).status).toBe(409);
});

test("a failed push is retried in the background, under the rules of a new message", async ({ org }) => {
  const agent = await newPushAgent(org, (_, response) =>
    agent.server.requests.length === 1 ? void response.writeHead(500).end() : answerWith("three"),
  );
  const id = (await send(org, agent, "count")).headers.get("x-flotilla-task-id");
  await org.post(`${agent.path}/pause`);
  expect((await org.post(`/tasks/${id}/retry`)).status).toBe(503);
  await org.post(`${agent.path}/resume`);
  await taskWhen(org, (await org.post(`/tasks/${id}/retry`)).body.id, { state: "completed", answer: "three" });
  expect(agent.server.requests[1].text).toBe(agent.server.requests[0].text);
});
