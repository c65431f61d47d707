import { expect } from "vitest";
import { startPushAgent, test } from "../../test/fixtures.ts";

const DENIED = "access denied: workspaces cannot communicate per hierarchy rules";

async function newTree(org) {
  const tree = {};
  const parents = { root: null, lead: "root", uncle: "root", me: "lead", child: "me", grandchild: "child" };
  for (const [name, parent] of Object.entries({ ...parents, sister: "lead", cousin: "uncle", otherRoot: null })) {
    tree[name] = await org.newAgent({
      name,
      role: name === "sister" ? "100% Écrivain" : null,
      parent_id: tree[parent]?.id,
    });
  }
  return tree;
}

const discover = (client, from, target, header = "X-Workspace-ID") =>
  client.with({ [header]: from.id }).get(`/registry/discover/${target.id}`);

test("peers are siblings, then children, then the parent, and can be searched", async ({ org }) => {
  const { me, root, lead } = await newTree(org);
  await org.delete((await org.newAgent({ parent_id: lead.id })).path);
  const names = async (agent, q = "") =>
    (await agent.get(`/registry/${agent.id}/peers?q=${encodeURIComponent(q)}`)).body.map((peer) => peer.name);
  expect(await names(me)).toEqual(["sister", "child", "lead"]);
  expect(await names(root)).toEqual(["otherRoot", "lead", "uncle"]);
  expect(await names(me, "CHI")).toEqual(["child"]);
  expect(await names(me, "% éCRI")).toEqual(["sister"]);
  expect(await names(me, "_")).toEqual([]);
  expect((await org.get(`/registry/${crypto.randomUUID()}/peers`)).status).toBe(404);
});

test("an agent is given our proxy as a peer's address, and an admin the real one", async ({ app, org }) => {
  const { url } = await startPushAgent();
  const [me, peer] = [await org.newAgent(), await org.newAgent({ name: "Peer", role: "Writer" })];
  await peer.register({ url, agent_card: { name: "Card" } });
  await peer.heartbeat({ active_tasks: 2 });
  const found = { id: peer.id, name: "Peer", role: "Writer", agent_card: { name: "Card" } };
  const listed = { ...found, tier: 3, status: "online", parent_id: null, active_tasks: 2 };
  for (const [client, address] of [
    [me, `${app.url}${peer.path}/a2a`],
    [org, url],
  ]) {
    expect((await discover(client, me, peer)).body).toEqual({ ...found, url: address });
    expect((await client.get(`/registry/${me.id}/peers`)).body).toEqual([{ ...listed, url: address }]);
  }
});

test("discover follows the hierarchy, also for an admin who acts as a workspace", async ({ org }) => {
  const tree = await newTree(org);
  for (const [name, target] of Object.entries(tree)) {
    const denied = ["uncle", "cousin", "otherRoot"].includes(name);
    for (const client of [tree.me, org]) {
      expect(await discover(client, tree.me, target), name).toMatchObject(
        denied ? { status: 403, body: { error: DENIED } } : { status: 200, body: { name } },
      );
    }
  }
  await org.delete(tree.sister.path);
  expect((await discover(tree.me, tree.me, tree.sister)).status).toBe(404);
  expect((await discover(tree.me, tree.me, { id: crypto.randomUUID() })).status).toBe(404);
});

test("discover asks for the identity header ahead of authentication", async ({ app, org }) => {
  const agent = await org.newAgent();
  for (const client of [app.anonymous, agent]) {
    expect(await client.get(`/registry/discover/${agent.id}`)).toMatchObject({
      status: 400,
      body: { error: "X-Workspace-ID header is required" },
    });
  }
});

test.for(["X-Workspace-ID", "X-Source-Workspace-Id"])("%s cannot claim another identity", async (header, { org }) => {
  const [me, peer] = [await org.newAgent(), await org.newAgent()];
  expect((await discover(me, me, peer, header)).status).toBe(200);
  expect(await discover(me, peer, peer, header)).toMatchObject({
    status: 401,
    body: { error: "invalid workspace auth token" },
  });
  for (const id of ["system:cron", "webhook:a", "test:a", "channel:a"]) {
    for (const client of [me, org]) {
      expect(await discover(client, { id }, peer, header)).toMatchObject({
        status: 403,
        body: { error: "invalid caller ID" },
      });
    }
  }
});

test("check-access is false for ids that are unknown, malformed or removed", async ({ org }) => {
  const [me, removed] = [await org.newAgent(), await org.newAgent()];
  await org.delete(removed.path);
  const check = async (caller_id, target_id) =>
    (await org.post("/registry/check-access", { caller_id, target_id })).body;
  expect(await check(me.id, me.id.toUpperCase())).toEqual({ allowed: true });
  for (const id of [crypto.randomUUID(), "ws_1", removed.id]) {
    expect([await check(me.id, id), await check(id, me.id), await check(id, id)]).toEqual(
      Array(3).fill({ allowed: false }),
    );
  }
  expect((await check(me.id, "")).error).toBe("target_id is required");
});
