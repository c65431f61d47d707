import { expect } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { message, test } from "../../test/fixtures.ts";
import { act, enqueue, logOf, nextMessage, readTask, receive, send, UUID } from "../../test/messaging.ts";
import { statusOf } from "../../test/stored.ts";

/** Starts a long poll, and resolves once it has found the inbox empty. `answer` is what it then gets. */
async function park(app, agent, { client = agent, signal } = {}) {
  const answer = client
    .fetch("POST", `${agent.path}/inbox/receive`, { wait_secs: 55 }, signal)
    .then(async (response) => ({ status: response.status, body: await response.json() }))
    .catch((error) => error);
  await expect.poll(() => app.sql`select from feeds where workspace_id = ${agent.id} and uses_inbox`).toHaveLength(1);
  return { answer };
}

test("a message says who sent it, and where it is in the log", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent({ name: "Scout" })];
  const caller = await org.newToken({ name: "Helpdesk", scope: "caller", workspace_ids: [agent.id] });
  const envelope = message("from a person", { contextId: "talk" });
  const { task_id } = (await org.post(`${agent.path}/a2a`, envelope)).body;
  await send(peer, agent, "from a peer");
  await send(caller, agent, "from outside");

  const [first, ...others] = await receive(agent);
  expect(first).toEqual({
    task_id,
    activity_id: (await logOf(org, agent)).at(-1).id,
    context_id: "talk",
    kind: "canvas_user",
    peer_id: null,
    peer_name: null,
    text: "from a person",
    message: envelope.params.message,
    attempt: 1,
    lease_id: expect.stringMatching(UUID),
    created_at: (await readTask(org, task_id)).created_at,
  });
  expect(others).toMatchObject([
    { kind: "peer_agent", peer_id: peer.id, peer_name: "Scout", text: "from a peer" },
    { kind: "external", peer_id: null, peer_name: "Helpdesk", text: "from outside" },
  ]);
});

test("by default one message is leased for a minute, and a peek leases none", async ({ app, org }) => {
  const agent = await org.newAgent();
  for (const text of ["a", "b", "c"]) await send(org, agent, text);
  const peek = async (query = "") => (await agent.get(`${agent.path}/inbox?${query}`)).body.messages;
  expect(await peek("limit=2")).toMatchObject(["a", "b"].map((text) => ({ text, attempt: 0, lease_id: null })));
  expect((await org.get(agent.path)).body.queue_depth).toBe(3);

  const { messages } = (await agent.post(`${agent.path}/inbox/receive`)).body;
  expect(messages).toMatchObject([{ text: "a" }]);
  const [task] = await app.sql`select due_at, handed_at from tasks where id = ${messages[0].task_id}`;
  expect(task.due_at - task.handed_at).toBe(60_000);
  expect(await peek()).toMatchObject([{ text: "b" }, { text: "c" }]);
  expect((await org.get(agent.path)).body.queue_depth).toBe(2);
});

test("a wait ends empty when its time is up, and lasts at most 55 seconds", async ({ org }) => {
  const agent = await org.newAgent();
  const startedAt = performance.now();
  expect(await receive(agent, { wait_secs: 0.2 })).toEqual([]);
  expect(performance.now() - startedAt).toBeGreaterThan(190);
  expect((await agent.post(`${agent.path}/inbox/receive`, { wait_secs: 56 })).body.field).toBe("wait_secs");
});

test("a parked wait returns when a message arrives, at this replica or another", async ({ app, org, start }) => {
  for (const { url } of [app, await start(app.sameInstallation)]) {
    const agent = await org.newAgent();
    const { answer } = await park(app, agent);
    await send(org.at(url), agent, "wake up");
    expect((await answer).body.messages).toMatchObject([{ text: "wake up" }]);
  }
});

test("a replica that hears no notifications still hands the message over", async ({ app, org, start }) => {
  const relay = await startDatabaseRelay(app.database.url);
  const deaf = await start({ ...app.sameInstallation, databaseListenUrl: relay.url });
  const agent = await org.newAgent();
  const { answer } = await park(app, agent, { client: agent.at(deaf.url) });
  relay.cut();
  await send(org, agent, "unannounced");
  expect((await answer).body.messages).toMatchObject([{ text: "unannounced" }]);
});

test("parked waits hold no database connection", async ({ app, org }) => {
  const agents = await Promise.all(Array.from({ length: 40 }, () => org.newAgent()));
  const parked = await Promise.all(agents.map((agent) => park(app, agent)));
  const connections = await app.sql`select from pg_stat_activity where datname = current_database()`;
  expect(connections.length).toBeLessThan(agents.length);
  const held = () => app.sql`
    select from pg_stat_activity where datname = current_database() and xact_start is not null and pid <> pg_backend_pid()`;
  await expect.poll(held).toHaveLength(0);

  await Promise.all(agents.map((agent) => send(org, agent, agent.id)));
  for (const [index, { answer }] of parked.entries())
    expect((await answer).body.messages).toMatchObject([{ text: agents[index].id }]);
});

test("a receive is a sign of life, and goes on being one while it is parked", async ({ start }) => {
  const app = await start({ offlineAfterSecs: 0.6 });
  const org = await app.newOrg();
  const [agent, watcher] = [await org.newAgent(), await org.socket()];
  expect(await statusOf(org, agent)).toBe("awaiting_agent");
  const { answer } = await park(app, agent);
  await watcher.next("WORKSPACE_ONLINE", agent.id);
  const lastSeen = async () => +(await app.sql`select last_seen_at from workspaces`)[0].last_seen_at;
  await expect.poll(lastSeen).toBeGreaterThan((await lastSeen()) + 300);

  await app.close();
  expect(await answer).toEqual({ status: 200, body: { messages: [] } });
});

test("a paused agent's messages wait, and reach its parked wait on resume", async ({ app, org }) => {
  const agent = await org.newAgent();
  await org.post(`${agent.path}/pause`);
  await send(org, agent, "held");
  const { answer } = await park(app, agent);
  expect((await agent.post(`${agent.path}/inbox/receive`, { wait_secs: 0 })).body).toEqual({
    messages: [],
    paused: true,
  });
  expect(await statusOf(org, agent)).toBe("paused");
  await org.post(`${agent.path}/resume`);
  expect((await answer).body).toEqual({ messages: [expect.objectContaining({ text: "held", attempt: 1 })] });
});

test.for(["/tokens", ""])("DELETE /workspaces/:id%s ends a parked wait with 401", async (path, { app, org }) => {
  const agent = await org.newAgent();
  const { answer } = await park(app, agent);
  await org.delete(agent.path + path);
  expect(await answer).toMatchObject({ status: 401, body: { error: "invalid workspace auth token" } });
});

test("a client that hangs up takes nothing with it", async ({ app, org }) => {
  const agent = await org.newAgent();
  const logged = () => app.logLines.filter((line) => line.includes("inbox/receive") && line.includes(agent.id));
  const hangUp = new AbortController();
  await park(app, agent, { signal: hangUp.signal });
  hangUp.abort();
  await expect.poll(logged).toHaveLength(1);
  await send(org, agent, "still here");
  expect(await nextMessage(agent)).toMatchObject({ text: "still here", attempt: 1 });
});

test("big numbers and unknown fields reach the agent, and come back, exactly", async ({ org }) => {
  const agent = await org.newAgent();
  const part = '{"kind":"data","data":{"n":9007199254740993123,"f":1.10,"s":"a\\u0000b"},"x-own":true}';
  const call = org
    .with({ Prefer: "wait=30" })
    .post(
      `${agent.path}/a2a`,
      `{"jsonrpc":"2.0","id":9007199254740993,"method":"message/send","params":{"message":{"parts":[${part}]}}}`,
    );
  const received = await agent.post(`${agent.path}/inbox/receive`, {});
  expect(received.text).toContain(part);
  await agent.post(`${agent.path}/inbox/${received.body.messages[0].task_id}/reply`, `{"parts":[${part}]}`);
  const { text } = await call;
  expect(text).toContain('"id":9007199254740993,');
  expect(text).toContain(part);
});

test("an agent chooses the spelling of its messages", async ({ org }) => {
  const agent = await org.newAgent();
  await send(org, agent, "hi");
  const [{ message }] = await receive(agent, {}, agent.with({ "A2A-Version": "1.0" }));
  expect(message).toEqual({ role: "ROLE_USER", messageId: expect.any(String), parts: [{ text: "hi" }] });
  expect((await agent.with({ "A2A-Version": "2.0" }).get(`${agent.path}/inbox`)).status).toBe(400);
});

test("consumers on two replicas never hold the same task, nor two of one context", async ({ app, org, start }) => {
  const [agent, other] = [await org.newAgent(), await start(app.sameInstallation)];
  const contexts = ["a", "b", "c", "d", "e", "f"];
  const seen = Object.fromEntries(contexts.map((context) => [context, []]));
  const held = new Set();
  let left = contexts.length * 8;

  const consume = async (client) => {
    while (left > 0) {
      for (const taken of await receive(agent, { wait_secs: 0.1, limit: 2 }, client)) {
        expect([taken.attempt, held.has(taken.context_id)]).toEqual([1, false]);
        held.add(taken.context_id);
        seen[taken.context_id].push(Number(taken.text));
        expect((await act(agent, "progress", taken, {}, client)).status).toBe(200);
        held.delete(taken.context_id);
        expect((await act(agent, "ack", taken, {}, client)).status).toBe(200);
        left--;
      }
    }
  };
  const produce = async (contextId) => {
    for (let n = 0; n < 8; n++) await enqueue(n % 2 ? org : org.at(other.url), agent, String(n), { contextId });
  };
  await Promise.all([...[app, other, app, other].map(({ url }) => consume(agent.at(url))), ...contexts.map(produce)]);
  expect(Object.values(seen)).toEqual(contexts.map(() => [0, 1, 2, 3, 4, 5, 6, 7]));
});

test("a parked agent leases a message in the commit that stores it", async ({ app, org }) => {
  const agent = await org.newAgent();
  // The agent may not be parked yet when a message comes, and then it takes two commits.
  const leasedAsStored = async () => {
    const received = agent.post(`${agent.path}/inbox/receive`, {});
    await statusOf(org, agent);
    const { body } = await send(org, agent, "now");
    expect((await received).body.messages).toMatchObject([{ task_id: body.task_id, text: "now" }]);
    return (await app.sql`select handed_at = created_at as same from tasks where id = ${body.task_id}`)[0].same;
  };
  await expect.poll(leasedAsStored).toBe(true);
});

test("a receive that finds nothing locks nothing, and so has nothing to commit", async ({ app, org }) => {
  const agent = await org.newAgent();
  const lastLocker = async () => (await app.sql`select xmax::text from feeds where workspace_id = ${agent.id}`)[0].xmax;
  await receive(agent);
  const before = await lastLocker();
  expect(await receive(agent)).toEqual([]);
  expect(await lastLocker()).toBe(before);
});
