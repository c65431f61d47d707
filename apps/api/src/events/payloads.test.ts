import { expect } from "vitest";
import { answerWith, test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, report, send, UUID } from "../../test/messaging.ts";

const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+Z$/;
const about = (watcher, agent) =>
  watcher.frames.filter((frame) => frame.workspace_id === agent.id).map(({ event, payload }) => [event, payload]);

test("a workspace's life is streamed in order, and kept for GET /events", async ({ app, org }) => {
  const watcher = await org.socket();
  const agent = await org.newAgent({ name: "Scout", tier: 2 });
  await agent.register({ agent_card: { name: "One" } });
  await agent.post("/registry/update-card", { workspace_id: agent.id, agent_card: { name: "Two" } });
  await agent.heartbeat({ error_rate: 0.75, sample_error: "boom" });
  await agent.heartbeat();
  await agent.heartbeat({ runtime_state: "wedged" });
  await org.post(`${agent.path}/pause`);
  await org.post(`${agent.path}/resume`);
  const child = await org.newAgent({ parent_id: agent.id });
  await org.delete(`${agent.path}?confirm=true`);

  const provisioning = ["WORKSPACE_PROVISIONING", { name: "Scout", tier: 2, runtime: "external" }];
  const life = [
    provisioning,
    ["WORKSPACE_AWAITING_AGENT", { name: "Scout", external: true }],
    ["WORKSPACE_ONLINE", { url: "", agent_card: { name: "One" } }],
    ["AGENT_CARD_UPDATED", { agent_card: { name: "Two" } }],
    ["WORKSPACE_DEGRADED", { sample_error: "boom", error_rate: 0.75 }],
    ["WORKSPACE_ONLINE", {}],
    ["WORKSPACE_DEGRADED", { sample_error: "", runtime_state: "wedged" }],
    ["WORKSPACE_PAUSED", { name: "Scout" }],
    provisioning,
    ["WORKSPACE_REMOVED", { cascade_deleted: 1 }],
  ];
  expect(await watcher.next("WORKSPACE_REMOVED", child.id)).toEqual({
    event: "WORKSPACE_REMOVED",
    workspace_id: child.id,
    timestamp: expect.stringMatching(RFC_3339),
    payload: {},
  });
  await watcher.next("WORKSPACE_REMOVED", agent.id);
  expect(about(watcher, agent).filter(([event]) => event !== "WORKSPACE_HEARTBEAT")).toEqual(life);

  expect((await org.get(`/events/${agent.id}`)).body).toEqual(
    life.toReversed().map(([event_type, payload]) => ({
      id: expect.stringMatching(UUID),
      event_type,
      workspace_id: agent.id,
      payload,
      created_at: expect.stringMatching(RFC_3339),
    })),
  );
  expect((await org.get("/events")).body).toHaveLength(life.length + 3);
  const stranger = await app.newOrg();
  for (const path of ["/events", `/events/${agent.id}`]) expect((await stranger.get(path)).body).toEqual([]);
});

test("GET /events holds the newest 100", async ({ org }) => {
  const agent = await org.newAgent();
  for (let n = 1; n <= 101; n++) await agent.register({ agent_card: { n } });
  const numbers = (await org.get("/events")).body.map((event) => event.payload.agent_card.n);
  expect(numbers).toEqual(Array.from({ length: 100 }, (_, index) => 101 - index));
});

test("silence is announced", async ({ start }) => {
  const org = await (await start({ offlineAfterSecs: 1 })).newOrg();
  const [watcher, agent] = [await org.socket(), await org.newAgent()];
  await agent.heartbeat();
  expect((await watcher.next("WORKSPACE_OFFLINE", agent.id)).payload).toEqual({});
});

test("a heartbeat makes frames only when it changes something visible", async ({ org }) => {
  const [watcher, agent] = [await org.socket(), await org.newAgent()];
  const long = "語".repeat(1000);
  await agent.heartbeat({ uptime_seconds: 1 });
  for (const uptime_seconds of [2, 3, 4]) await agent.heartbeat({ uptime_seconds });
  for (const uptime_seconds of [5, 6]) await agent.heartbeat({ uptime_seconds, current_task: "dig", active_tasks: 1 });
  for (const uptime_seconds of [7, 8]) await agent.heartbeat({ uptime_seconds, current_task: "dig", active_tasks: 2 });
  await agent.heartbeat({ uptime_seconds: 9, current_task: long });
  await watcher.next("TASK_UPDATED", ({ payload }) => payload.current_task === long);

  expect(about(watcher, agent).slice(2)).toEqual([
    ["WORKSPACE_ONLINE", {}],
    ["WORKSPACE_HEARTBEAT", { active_tasks: 0, uptime_seconds: 1 }],
    ["WORKSPACE_HEARTBEAT", { active_tasks: 1, uptime_seconds: 5 }],
    ["TASK_UPDATED", { current_task: "dig", active_tasks: 1 }],
    ["WORKSPACE_HEARTBEAT", { active_tasks: 2, uptime_seconds: 7 }],
    ["WORKSPACE_HEARTBEAT", { active_tasks: 0, uptime_seconds: 9 }],
    ["TASK_UPDATED", { current_task: long, active_tasks: 0 }],
  ]);
});

test("a person's push gives its row, its whole 20 KB answer and its task's states", async ({ org }) => {
  const answer = answerWith("語".repeat(7000));
  const [agent, watcher] = [await newPushAgent(org, () => answer), await org.socket()];
  await send(org, agent, "write");
  await watcher.next("TASK_STATE", ({ payload }) => payload.state === "completed");

  const [{ id: activity_id, task_id, duration_ms }] = await logOf(org, agent);
  const [ends, method] = [{ source_id: null, target_id: agent.id }, "message/send"];
  const logged = { activity_type: "a2a_receive", method, summary: "write", status: "ok", duration_ms };
  expect(about(watcher, agent).filter(([event]) => !event.startsWith("WORKSPACE_"))).toEqual([
    ["TASK_STATE", { task_id, state: "working", kind: "canvas_user", ...ends }],
    ["ACTIVITY_LOGGED", { activity_id, ...logged, ...ends }],
    ["A2A_RESPONSE", { activity_id, task_id, response_body: answer, method, duration_ms }],
    ["TASK_STATE", { task_id, state: "completed", kind: "canvas_user", ...ends }],
  ]);
});

test("a notify gives its whole 20 KB message, with the id of its row", async ({ org }) => {
  const [agent, watcher] = [await org.newAgent({ name: "Scout" }), await org.socket()];
  const [message, attachments] = ["x".repeat(20_000), [{ uri: "workspace:/workspace/a", name: "a", size: 1 }]];
  await agent.post(`${agent.path}/notify`, { message, attachments });
  await agent.post(`${agent.path}/notify`, { message: "a\0b" });
  const [second, first] = await logOf(org, agent);
  const payloadOf = async (row) =>
    (await watcher.next("AGENT_MESSAGE", ({ payload }) => payload.activity_id === row.id)).payload;
  const from = { workspace_id: agent.id, name: "Scout" };
  expect(await payloadOf(first)).toEqual({ activity_id: first.id, message, attachments, ...from });
  expect(await payloadOf(second)).toEqual({ activity_id: second.id, message: "a\uFFFDb", ...from });
});

test("only words meant for the person travel in frames", async ({ org }) => {
  const [agent, peer, watcher] = [await newPushAgent(org), await org.newAgent(), await org.socket()];
  await send(peer, agent, "from a peer");
  await send(await org.newToken({ scope: "caller", workspace_ids: [agent.id] }), agent, "from outside");
  await send(org, peer, "only queued");
  await send(org, await newPushAgent(org, (_, response) => void response.writeHead(500).end("{}")), "fails");
  await report(agent, "posing", { activity_type: "a2a_receive", method: "notify", response_body: { result: "hi" } });
  await watcher.next("WORKSPACE_PROVISIONING", (await org.newAgent()).id);

  const count = (name) => watcher.frames.filter(({ event }) => event === name).length;
  expect(["ACTIVITY_LOGGED", "A2A_RESPONSE", "AGENT_MESSAGE"].map(count)).toEqual([5, 0, 0]);
});

test("an edit gives the whole workspace, and follow=workspaces gives it after any visible change", async ({ org }) => {
  const agent = await org.newAgent();
  const [plain, follower] = [await org.socket(), await org.socket("/ws?follow=workspaces")];
  const seesTruth = async (watcher) => {
    const latest = () => watcher.frames.findLast(({ event }) => event === "WORKSPACE_UPDATED")?.payload;
    await expect.poll(latest).toEqual((await org.get(agent.path)).body);
  };
  for (const change of [
    () => agent.register(),
    () => agent.heartbeat({ current_task: "dig" }),
    () => send(org, agent, "hi"),
    () => agent.inbox(),
    () => org.post(`${agent.path}/pause`),
    () => org.patch(agent.path, { name: "Renamed" }),
  ]) {
    expect((await change()).status).toBe(200);
    await seesTruth(follower);
  }
  await seesTruth(plain);
  expect(plain.frames.filter(({ event }) => event === "WORKSPACE_UPDATED")).toHaveLength(1);
  await expect(org.socket("/ws?follow=everything")).rejects.toMatchObject({ status: 400 });
});
