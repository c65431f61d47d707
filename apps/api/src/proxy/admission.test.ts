import { expect } from "vitest";
import { message, test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, send, summaries, texts, UUID } from "../../test/messaging.ts";

const DENIED = { status: 403, body: { error: "access denied: workspaces cannot communicate per hierarchy rules" } };

test.for(["awaiting_agent", "offline", "paused"])(
  "a poller that is %s gets it queued",
  async (status, { app, org }) => {
    const agent = await org.newAgent();
    await app.sql`update workspaces set status = ${status} where id = ${agent.id}`;
    const receipt = await send(org, agent, "hi");
    expect(receipt.status).toBe(200);
    expect(receipt.body).toEqual({
      status: "queued",
      delivery_mode: "poll",
      method: "message/send",
      task_id: expect.stringMatching(UUID),
    });
    expect((await agent.inbox()).body).toMatchObject([{ task_id: receipt.body.task_id, data: { text: "hi" } }]);
  },
);

test("an agent's receipt has a result that says so, and the agent gets no row", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  expect((await send(peer, agent, "hi")).body.result).toEqual({
    kind: "message",
    role: "agent",
    parts: [{ kind: "text", text: expect.stringMatching(/Platform notice.*queued/) }],
  });
  expect(await logOf(org, peer)).toEqual([]);
  expect(Date.parse((await org.get(peer.path)).body.last_outbound_at)).toBeGreaterThan(0);
  expect((await org.get(agent.path)).body.last_outbound_at).toBeNull();
});

test("the token says who calls, and only an admin can act as another", async ({ org }) => {
  const [agent, peer, other] = [await org.newAgent(), await org.newAgent(), await org.newAgent()];
  for (const name of ["X-Workspace-ID", "X-Source-Workspace-Id"]) {
    expect((await send(peer.with({ [name]: other.id }), agent, "forged")).status).toBe(401);
    expect((await send(org.with({ [name]: "system:cron" }), agent, "forged")).body.error).toBe("invalid caller ID");
    expect((await send(org.with({ [name]: "nobody" }), agent, "forged")).status).toBe(400);
    expect(await send(org.with({ [name]: crypto.randomUUID() }), agent, "forged")).toMatchObject(DENIED);
  }
  await send(peer, agent, "bare", { metadata: { source_id: other.id } });
  await send(peer.with({ "X-Source-Workspace-Id": peer.id }), agent, "named");
  await send(org.with({ "X-Workspace-ID": other.id }), agent, "acted");
  await send(org, agent, "person");
  expect((await agent.inbox()).body.map((row) => row.source_id)).toEqual([peer.id, peer.id, other.id, null]);
});

test("a target that is unknown, removed or another org's is 404", async ({ app, org }) => {
  const [peer, removed] = [await org.newAgent(), await org.newAgent()];
  const foreign = await (await app.newOrg()).newAgent();
  await org.delete(removed.path);
  for (const target of [removed, foreign, { path: `/workspaces/${crypto.randomUUID()}` }]) {
    for (const caller of [org, peer]) {
      expect(await send(caller, target, "hi")).toMatchObject({ status: 404, body: { error: "workspace not found" } });
    }
  }
  expect(await logOf(foreign, foreign)).toEqual([]);
});

test("an agent reaches itself, siblings, ancestors and descendants, and no others", async ({ org }) => {
  const under = (parent) => org.newAgent({ parent_id: parent?.id });
  const [root, otherRoot] = [await under(), await under()];
  const [parent, uncle] = [await under(root), await under(root)];
  const [agent, sibling, cousin] = [await under(parent), await under(parent), await under(uncle)];
  for (const near of [agent, sibling, parent, root]) {
    expect([(await send(agent, near, "hi")).status, (await send(near, agent, "hi")).status]).toEqual([200, 200]);
  }
  expect((await send(root, otherRoot, "hi")).status).toBe(200);
  for (const far of [uncle, cousin, otherRoot]) {
    expect(await send(agent, far, "no")).toMatchObject(DENIED);
    expect(await send(far, agent, "no")).toMatchObject(DENIED);
    expect(await send(org.with({ "X-Workspace-ID": far.id }), agent, "no")).toMatchObject(DENIED);
    expect(summaries(await logOf(org, far))).not.toContain("no");
  }
  expect(summaries(await logOf(org, agent))).not.toContain("no");
  expect((await org.get(cousin.path)).body.last_outbound_at).toBeNull();
});

test("a push target that is paused or has no URL is 503 with its status, and nothing is written", async ({ org }) => {
  const paused = await newPushAgent(org);
  await org.post(`${paused.path}/pause`);
  const unstarted = await org.newAgent({ external: false, delivery_mode: "push" });
  for (const [agent, status] of [
    [paused, "paused"],
    [unstarted, "provisioning"],
  ]) {
    expect(await send(org, agent, "hi")).toMatchObject({ status: 503, body: { error: expect.any(String), status } });
    expect(await logOf(org, agent)).toEqual([]);
  }
  expect(paused.server.requests).toEqual([]);
});

test("an inbox holds 10,000 waiting messages", async ({ app, org }) => {
  const agent = await org.newAgent();
  await send(org, agent, "first");
  await app.sql`
    insert into tasks overriding user value
    select (jsonb_populate_record(tasks, jsonb_build_object('id', gen_random_uuid()))).*
    from tasks, generate_series(1, 9998) where target_id = ${agent.id}`;
  expect((await send(org, agent, "last")).status).toBe(200);
  expect(await send(org, agent, "over")).toMatchObject({
    status: 429,
    body: { error: expect.stringContaining("10000") },
  });
  expect(texts((await agent.inbox()).body)).toEqual(["first", "last"]);
  expect((await send(org, agent, "room again")).status).toBe(200);
});

test("POST /a2a takes its target from the query or the metadata, under the same rules", async ({ org }) => {
  const [agent, peer] = [await newPushAgent(org), await org.newAgent()];
  const child = await org.newAgent({ parent_id: peer.id });
  const inMetadata = message("two");
  inMetadata.params.metadata = { target_id: agent.id.toUpperCase() };
  expect((await peer.post(`/a2a?target_id=${agent.id}`, message("one"))).body.result.parts[0].text).toBe("echo: one");
  expect((await org.post("/a2a", inMetadata)).body.result.parts[0].text).toBe("echo: two");

  expect(await child.post("/a2a", inMetadata)).toMatchObject(DENIED);
  expect((await peer.post("/a2a?target_id=scout", message("hi"))).body.error).toBe("invalid workspace ID");
  const caller = await org.newToken({ scope: "caller", workspace_ids: [peer.id] });
  expect((await caller.post("/a2a", inMetadata)).status).toBe(403);
  expect((await logOf(org, agent)).map((row) => row.source_id)).toEqual([null, peer.id]);
});

test("POST /a2a with no target writes to the caller's own chat", async ({ org }) => {
  const agent = await org.newAgent();
  const sent = { jsonrpc: "2.0", id: "1", result: { status: "sent" } };
  expect((await agent.post("/a2a", message("one"))).body).toEqual(sent);
  expect((await org.with({ "X-Workspace-ID": agent.id }).post("/a2a", message("two"))).body).toEqual(sent);
  expect(await org.post("/a2a", message("whose?"))).toMatchObject({ status: 400, body: { field: "target_id" } });
  expect((await agent.post("/a2a", message(""))).status).toBe(400);
  expect(await logOf(org, agent, "order=asc")).toMatchObject(
    ["one", "two"].map((result) => ({ method: "notify", response_body: { result } })),
  );
});
