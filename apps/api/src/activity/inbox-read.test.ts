import { expect } from "vitest";
import { answerWith, message, test } from "../../test/fixtures.ts";
import { ageLog, logOf, newPushAgent, report, send, summaries, texts, UUID } from "../../test/messaging.ts";

const inbox = async (agent, query) => texts((await agent.inbox(query)).body);

async function withMessages(org, ...messages) {
  const agent = await org.newAgent();
  for (const text of messages) await send(org, agent, text);
  return agent;
}

test("a row shows a person's message and a peer's in the form that each client reads", async ({ app, org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent({ name: "Scout", role: "Finds things" })];
  const file = { kind: "file", file: { uri: "workspace:/workspace/a.txt", name: "a.txt" } };
  const envelope = message("", { parts: [{ kind: "text", text: "one" }, file, { type: "text", text: "two" }] });
  const { task_id } = (await org.post(`${agent.path}/a2a`, envelope)).body;
  await send(peer, agent, "hello");

  const [fromPerson, fromPeer] = (await agent.inbox()).body;
  const parts = [
    { kind: "text", type: "text", text: "one" },
    { ...file, type: "file" },
    { kind: "text", type: "text", text: "two" },
  ];
  expect(fromPerson).toEqual({
    id: expect.stringMatching(UUID),
    workspace_id: agent.id,
    activity_type: "a2a_receive",
    source_id: null,
    target_id: agent.id,
    method: "message/send",
    summary: "onetwo",
    status: "ok",
    duration_ms: null,
    error_detail: null,
    created_at: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z$/),
    request_body: { ...envelope, params: { message: { ...envelope.params.message, parts } } },
    task_id,
    kind: "canvas_user",
    data: { source: "canvas_user", text: "onetwo" },
  });
  expect(fromPeer).toMatchObject({ source_id: peer.id, kind: "peer_agent" });
  expect(fromPeer.data).toEqual({
    source: "peer_agent",
    text: "hello",
    source_id: peer.id,
    peer_name: "Scout",
    peer_role: "Finds things",
    agent_card_url: `${app.url}/registry/discover/${peer.id}`,
  });
});

test("the order of a page depends on who asks and how", async ({ org }) => {
  const agent = await withMessages(org, "1", "2", "3");
  const [oldestFirst, newestFirst] = [
    ["1", "2", "3"],
    ["3", "2", "1"],
  ];
  expect(await inbox(agent, "limit=100")).toEqual(oldestFirst);
  expect(await inbox(agent, "limit=100&since_secs=600")).toEqual(oldestFirst);
  expect(await inbox(agent, "since_secs=600")).toEqual(newestFirst);
  expect(await inbox(agent, "order=asc")).toEqual(oldestFirst);
  expect(await inbox(agent, "limit=100&order=desc")).toEqual(newestFirst);
  expect(await inbox(agent, `since_id=${(await agent.inbox()).body[0].id}`)).toEqual(["2", "3"]);

  for (const notInbox of ["source=canvas", `peer_id=${agent.id}`, "before_ts=2999-01-01T00:00:00Z"]) {
    expect(await inbox(agent, `limit=100&${notInbox}`)).toEqual(newestFirst);
  }
  expect(texts(await logOf(agent, agent, "limit=100"))).toEqual(newestFirst);
  expect(texts(await logOf(org, agent, "type=a2a_receive&limit=100"))).toEqual(newestFirst);
});

test("with no cursor, a page starts at the oldest message never handed over, else holds the newest", async ({
  org,
}) => {
  const agent = await withMessages(org, "1", "2", "3", "4", "5");
  await logOf(org, agent, "type=a2a_receive&limit=100");
  await agent.inbox("source=canvas");
  expect(await inbox(agent, "limit=2")).toEqual(["1", "2"]);
  expect(await inbox(agent, "limit=2")).toEqual(["3", "4"]);
  expect(await inbox(agent, "limit=2")).toEqual(["4", "5"]);
  expect(await inbox(agent, "limit=2")).toEqual(["4", "5"]);
});

test("since_secs hides old messages only once they have been handed over", async ({ app, org }) => {
  const agent = await withMessages(org, "read");
  await agent.inbox();
  await send(org, agent, "missed");
  await ageLog(app, agent, 3600);
  expect(await inbox(agent, "limit=100&since_secs=600")).toEqual(["missed"]);
  expect(await inbox(agent, "limit=100&since_secs=600")).toEqual([]);
});

test("a pushed message counts as handed over", async ({ app, org }) => {
  const agent = await newPushAgent(org);
  await send(org, agent, "pushed");
  await agent.register({ delivery_mode: "poll" });
  await send(org, agent, "waiting");
  await ageLog(app, agent, 3600);
  expect(await inbox(agent, "limit=100&since_secs=600")).toEqual(["waiting"]);
});

test("an agent never gets its own output back, though those rows are cursors", async ({ org }) => {
  const [agent, peer] = [await withMessages(org, "question"), await org.newAgent()];
  await agent.post(`${agent.path}/notify`, { message: "answer" });
  await report(agent, "heard from a peer", { activity_type: "a2a_receive", target_id: peer.id });
  await agent.post("/a2a", message("note"));
  await send(org, agent, "thanks");

  expect(await inbox(agent)).toEqual(["question", "thanks"]);
  const all = await logOf(org, agent, "type=a2a_receive&order=asc");
  const own = ["Agent message: answer", "heard from a peer", "Agent message: note"];
  expect(summaries(all)).toEqual(["question", ...own, "thanks"]);
  for (const row of all.slice(0, -1)) expect(await inbox(agent, `since_id=${row.id}`)).toEqual(["thanks"]);
});

test("a received message that an agent reports is handed over like any other", async ({ app, org }) => {
  const agent = await org.newAgent();
  await report(agent, "by mail", { activity_type: "a2a_receive", request_body: message("Dear agent") });
  await ageLog(app, agent, 3600);
  const [row] = (await agent.inbox("limit=10&since_secs=600")).body;
  expect(row).toMatchObject({ source_id: agent.id, data: { source: "peer_agent", text: "Dear agent" } });
  expect(row.request_body.params.message.parts).toEqual([{ kind: "text", type: "text", text: "Dear agent" }]);
  expect(await inbox(agent, "limit=10&since_secs=600")).toEqual([]);
});

test("a page stays under 1,000,000 bytes, and what it leaves out still waits", async ({ org }) => {
  const sent = ["a", "b", "c", "d", "e"].map((letter) => letter + "語".repeat(60_000));
  const agent = await withMessages(org, ...sent);
  const received = [];
  for (const waiting of [3, 1, 0]) {
    const page = await agent.inbox(received.length ? `since_id=${received.at(-1).id}` : "limit=100");
    expect(Buffer.byteLength(page.text)).toBeLessThan(1_000_000);
    received.push(...page.body);
    expect((await org.get(agent.path)).body.queue_depth).toBe(waiting);
  }
  expect(texts(received)).toEqual(sent);
});

test("a message is either refused as too large for a page, or arrives whole", async ({ org }) => {
  const agent = await org.newAgent();
  expect(await send(org, agent, "x".repeat(500_000))).toMatchObject({ status: 413, body: { code: "too_large" } });
  expect((await send(org, agent, "x".repeat(490_000))).status).toBe(200);
  expect((await inbox(agent)).map((text) => text.length)).toEqual([490_000]);
});

test("a pushed row that is larger than a page does not stop the cursor", async ({ org }) => {
  const agent = await newPushAgent(org, () => answerWith("x".repeat(1_200_000)));
  await send(org, agent, "write a book");
  await agent.register({ delivery_mode: "poll" });
  await send(org, agent, "next");
  const page = await agent.inbox();
  expect(Buffer.byteLength(page.text)).toBeLessThan(1_000_000);
  expect(texts(page.body)).toEqual(["write a book"]);
  expect(await inbox(agent, `since_id=${page.body[0].id}`)).toEqual(["next"]);
});

test("an outside caller is named in the inbox, and is never shown as the person", async ({ org }) => {
  const agent = await org.newAgent();
  const caller = await org.newToken({ name: "Shop", scope: "caller", workspace_ids: [agent.id] });
  const label = '[From outside caller "Shop"] ';
  await send(caller, agent, "an order");

  const [row] = (await agent.inbox()).body;
  expect(row).toMatchObject({ source_id: null, kind: "external", data: { text: `${label}an order` } });
  expect(row.request_body.params.message.parts[0].text).toBe(`${label}an order`);
  expect(texts(await logOf(org, agent))).toEqual(["an order"]);
  expect(await logOf(org, agent, "source=canvas")).toEqual([]);
});

test("the label leads wherever a client looks for the text", async ({ org }) => {
  const agent = await org.newAgent();
  const caller = await org.newToken({ name: "Shop", scope: "caller", workspace_ids: [agent.id] });
  const label = '[From outside caller "Shop"] ';
  const fileOnly = message("", { parts: [{ kind: "file", file: { uri: "u" } }] });
  fileOnly.params.parts = [{ kind: "text", text: "beside the message" }];
  await caller.post(`${agent.path}/a2a`, fileOnly);
  await send(caller, agent, "", { parts: [{ kind: "data", type: "text", text: "tagged twice" }] });

  const [first, second] = (await agent.inbox()).body;
  expect(first).toMatchObject({ summary: `${label}message/send`, data: { text: label } });
  expect(first.request_body.params.parts[0].text).toBe(`${label}beside the message`);
  expect(second.request_body.params.message.parts[0].text).toBe(`${label}tagged twice`);
});
