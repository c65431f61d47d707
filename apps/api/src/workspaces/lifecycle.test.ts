import { describe, expect } from "vitest";
import { Client, message, test } from "../../test/fixtures.ts";
import { PRIVATE_TEXT, seedOrg } from "../../test/route-samples.ts";
import { eventTypes, statusOf, storedRows } from "../../test/stored.ts";

async function newFamily(org) {
  const lead = await org.newAgent({ name: "Lead" });
  const dev = await org.newAgent({ name: "Dev", parent_id: lead.id });
  const intern = await org.newAgent({ name: "Intern", parent_id: dev.id });
  return { lead, dev, intern };
}

describe("reading and changing", () => {
  test("an id is a UUID in any case", async ({ org }) => {
    const agent = await org.newAgent();
    expect((await agent.get(`/workspaces/${agent.id.toUpperCase()}`)).body.id).toBe(agent.id);
    expect(await org.get("/workspaces/ws_1")).toMatchObject({ status: 400, body: { error: "invalid workspace ID" } });
    expect(await org.get(`/workspaces/${crypto.randomUUID()}`)).toMatchObject({
      status: 404,
      body: { error: "workspace not found" },
    });
  });

  test("an agent changes how it looks, and only the fields that it sends", async ({ org }) => {
    const agent = await org.newAgent({ role: "Writer" });
    const changes = { name: "Scout", x: 1.5, y: -2, collapsed: true };
    expect((await agent.patch(agent.path, changes)).body).toEqual({ status: "updated" });
    expect((await agent.patch(agent.path, "")).status).toBe(200);
    expect((await org.get(agent.path)).body).toMatchObject({ ...changes, role: "Writer" });
    await agent.patch(agent.path, { role: null, budget_limit: 5, status: "online" });
    expect((await org.get(agent.path)).body).toMatchObject({
      role: null,
      budget_limit: null,
      status: "awaiting_agent",
    });
  });

  test("only an admin changes what confines an agent", async ({ org }) => {
    const { dev } = await newFamily(org);
    const before = (await org.get(dev.path)).body;
    const confining = { tier: 0, parent_id: null, runtime: "crewai", workspace_dir: "/srv/dev" };
    for (const [field, value] of Object.entries({ ...confining, workspace_access: "none" })) {
      expect(await dev.patch(dev.path, { name: "Free", [field]: value })).toMatchObject({
        status: 403,
        body: { error: `only an admin may change ${field}` },
      });
    }
    expect((await org.get(dev.path)).body).toEqual(before);
    expect((await org.patch(dev.path, confining)).body).toEqual({ status: "updated", needs_restart: true });
    expect((await org.get(dev.path)).body).toMatchObject(confining);
  });

  test("a refused change undoes the move that came with it", async ({ org }) => {
    const { lead, dev } = await newFamily(org);
    expect((await org.patch(dev.path, { parent_id: null, workspace_access: "read_write" })).status).toBe(400);
    expect((await org.get(dev.path)).body.parent_id).toBe(lead.id);
  });

  test("a budget is set, overspent and lifted", async ({ org }) => {
    const agent = await org.newAgent();
    const budget = `${agent.path}/budget`;
    await agent.heartbeat({ monthly_spend: 700 });
    const overspent = { budget_limit: 500, monthly_spend: 700, budget_remaining: -200 };
    expect((await org.patch(budget, { budget_limit: 500 })).body).toEqual(overspent);
    for (const body of [{}, { budget_limit: -1 }, { budget_limit: 1.5 }, { budget_limit: "5" }]) {
      expect(await org.patch(budget, body)).toMatchObject({ status: 400, body: { field: "budget_limit" } });
    }
    expect((await agent.get(budget)).body).toEqual(overspent);
    expect((await org.patch(budget, { budget_limit: null })).body).toEqual({
      budget_limit: null,
      monthly_spend: 700,
      budget_remaining: null,
    });
  });
});

describe("pausing", () => {
  test("pause and resume cover the subtree, from the top down", async ({ org }) => {
    const { lead, dev, intern } = await newFamily(org);
    const other = await org.newAgent();
    expect((await org.post(`${lead.path}/resume`)).status).toBe(404);
    expect((await org.post(`${lead.path}/pause`)).body).toEqual({ status: "paused", paused_count: 3 });
    expect((await org.post(`${lead.path}/pause`)).status).toBe(404);
    expect((await intern.get(`${intern.path}/state`)).body).toEqual({
      workspace_id: intern.id,
      status: "paused",
      paused: true,
      deleted: false,
    });
    expect(await statusOf(org, other)).toBe("awaiting_agent");
    expect((await org.post(`${intern.path}/resume`)).status).toBe(409);
    expect((await dev.post(`${dev.path}/restart`)).status).toBe(409);

    expect((await org.post(`${lead.path}/resume`)).body).toEqual({ status: "provisioning", resumed_count: 3 });
    expect(await statusOf(org, intern)).toBe("provisioning");
    await intern.heartbeat();
    expect((await eventTypes(org, intern.id)).slice(2)).toEqual([
      "WORKSPACE_PAUSED",
      "WORKSPACE_PROVISIONING",
      "WORKSPACE_ONLINE",
    ]);
  });

  test("resume leaves alone a descendant that is not paused", async ({ org }) => {
    const lead = await org.newAgent();
    const dev = await org.newAgent();
    await Promise.all([dev.heartbeat(), org.post(`${lead.path}/pause`)]);
    await org.patch(dev.path, { parent_id: lead.id });
    expect((await org.post(`${lead.path}/resume`)).body.resumed_count).toBe(1);
    expect(await statusOf(org, dev)).toBe("online");
  });

  test("a heartbeat or register is taken while paused, and leaves it paused", async ({ org }) => {
    const agent = await org.newAgent();
    await org.post(`${agent.path}/pause`);
    expect((await agent.register()).status).toBe(200);
    expect((await agent.heartbeat({ error_rate: 1 })).status).toBe(200);
    expect((await org.get(agent.path)).body).toMatchObject({ status: "paused", agent_card: { name: "Agent" } });
    expect((await eventTypes(org, agent.id)).at(-1)).toBe("WORKSPACE_PAUSED");
  });

  test("restart changes nothing for a remote agent, and needs a provisioner for any other", async ({ org }) => {
    const agent = await org.newAgent();
    expect((await agent.post(`${agent.path}/restart`, { reset: true })).body).toEqual({
      status: "noop",
      runtime: "external",
      message: expect.any(String),
    });
    expect((await agent.heartbeat()).status).toBe(200);
    const managed = await org.newAgent({ external: false });
    expect((await org.post(`${managed.path}/restart`)).status).toBe(503);
  });
});

describe("removing", () => {
  test("a parent needs confirming, and then takes its subtree with it", async ({ app, org }) => {
    const { lead, dev, intern } = await newFamily(org);
    const gone = await org.newAgent({ parent_id: lead.id });
    expect((await org.delete(gone.path)).body).toEqual({ status: "removed", cascade_deleted: 0 });
    const before = await storedRows(app, org.id);
    const refused = await org.delete(`${lead.path}?purge=true`);
    expect(refused.status).toBe(409);
    expect(refused.body).toEqual({
      status: "confirmation_required",
      message: expect.stringContaining("confirm=true"),
      children: [{ id: dev.id, name: "Dev" }],
      children_count: 1,
    });
    expect(await storedRows(app, org.id)).toEqual(before);

    expect((await org.delete(`${lead.path}?confirm=true`)).body).toEqual({ status: "removed", cascade_deleted: 2 });
    expect((await org.get("/workspaces")).body).toEqual([]);
    const removals = (await org.get("/events")).body.filter((event) => event.event_type === "WORKSPACE_REMOVED");
    expect(removals.map((event) => [event.workspace_id, event.payload]).sort()).toEqual(
      [
        [gone.id, { cascade_deleted: 0 }],
        [lead.id, { cascade_deleted: 2 }],
        [dev.id, {}],
        [intern.id, {}],
      ].sort(),
    );
  });

  test("a removed workspace is 410 to read, and 404 to change", async ({ org }) => {
    const agent = await org.newAgent();
    await org.delete(agent.path);
    expect(await org.get(agent.path)).toMatchObject({
      status: 410,
      body: { error: "workspace removed", id: agent.id, removed_at: expect.any(String), hint: expect.any(String) },
    });
    expect((await org.get(`${agent.path}?include_removed=true`)).body.status).toBe("removed");
    const changes = await Promise.all([
      org.delete(agent.path),
      org.patch(agent.path, { name: "Back" }),
      org.post(`${agent.path}/pause`),
      org.post(`${agent.path}/restart`),
      org.post(`${agent.path}/tokens`),
      org.patch(`${agent.path}/budget`, { budget_limit: 1 }),
      org.put(`${agent.path}/secrets`, { key: "KEY", value: "value" }),
    ]);
    expect(changes.map((answer) => answer.status)).toEqual(Array(7).fill(404));
  });

  test.for(["", "?purge=true"])("after DELETE%s its token learns only that it was removed", async (query, { org }) => {
    const [agent, peer] = await Promise.all([org.newAgent(), org.newAgent()]);
    await agent.heartbeat();
    await org.delete(agent.path + query);
    const state = await agent.get(`${agent.path}/state`);
    expect([state.status, state.body]).toEqual([404, { workspace_id: agent.id, status: "removed", deleted: true }]);
    expect((await agent.get(`${agent.path}?include_removed=true`)).status).toBe(410);
    const others = await Promise.all([
      agent.heartbeat(),
      agent.register(),
      agent.inbox(),
      agent.get(`${agent.path}/secrets/values`),
      agent.get(`${peer.path}/state`),
      agent.post(`${peer.path}/a2a`, message("still here")),
      agent.socket().catch((error) => error),
    ]);
    expect(others.map((answer) => answer.status)).toEqual(Array(7).fill(401));
  });

  test("a token that was revoked before the removal learns nothing", async ({ app, org }) => {
    const agent = await org.newAgent();
    await org.delete(`${agent.path}/tokens`);
    await org.delete(agent.path);
    expect((await new Client(app.url, agent.token).get(`${agent.path}/state`)).status).toBe(401);
  });

  test("a purge, at once or later, erases all that the workspace held", async ({ app }) => {
    for (const removedFirst of [false, true]) {
      const { org, agent } = await seedOrg(app);
      await agent.register({ agent_card: { name: PRIVATE_TEXT } });
      await agent.heartbeat({ current_task: PRIVATE_TEXT, sample_error: PRIVATE_TEXT });
      if (removedFirst) await org.delete(agent.path);
      expect((await org.delete(`${agent.path}?purge=true`)).body).toEqual({ status: "purged", cascade_deleted: 0 });

      const { orgs, tokens, audit_log, ...held } = await storedRows(app, org.id);
      expect(JSON.stringify(held)).not.toMatch(new RegExp(`${PRIVATE_TEXT}|OWN_KEY|notes.txt`));
      expect((await org.get("/settings/secrets")).body).toHaveLength(1);
      expect((await org.get(`${agent.path}?include_removed=true`)).status).toBe(404);
      expect((await org.delete(`${agent.path}?purge=true`)).status).toBe(404);
    }
  });

  test("a DELETE whose last segment is missing does not fall on what is above it", async ({ org }) => {
    const agent = await org.newAgent();
    for (const path of [`${agent.path}/tokens/`, `${agent.path}/secrets/..`]) {
      expect(await org.delete(path)).toMatchObject({ status: 400, body: { error: expect.stringContaining("slash") } });
    }
    expect((await agent.get(`${agent.path}/`)).status).toBe(200);
  });
});
