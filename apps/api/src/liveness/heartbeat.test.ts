import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { blockedTransactions, statusOf } from "../../test/stored.ts";

test("a heartbeat replaces the stored figures, so an omitted one resets", async ({ org }) => {
  const agent = await org.newAgent();
  const figures = { active_tasks: 2, uptime_seconds: 60, current_task: "Reading" };
  expect((await agent.heartbeat({ ...figures, error_rate: 0.25, sample_error: "timeout" })).body).toEqual({
    status: "ok",
  });
  expect((await org.get(agent.path)).body).toMatchObject({
    ...figures,
    status: "online",
    last_error_rate: 0.25,
    last_sample_error: "timeout",
    last_heartbeat_at: expect.any(String),
  });
  await agent.heartbeat({ runtime_metadata: { any: "thing" } });
  expect((await org.get(agent.path)).body).toMatchObject({
    active_tasks: 0,
    uptime_seconds: 0,
    current_task: "",
    last_error_rate: 0,
    last_sample_error: "",
  });
});

test("text that is too long or cannot be stored is mended, not refused", async ({ org }) => {
  const agent = await org.newAgent();
  await agent.heartbeat({ current_task: "😀".repeat(5000), sample_error: "a\0b\ud83d", uptime_seconds: 1.9 });
  expect((await org.get(agent.path)).body).toMatchObject({
    current_task: "😀".repeat(4096),
    last_sample_error: "a\uFFFDb\uFFFD",
    uptime_seconds: 1,
  });
});

test("it degrades from half of its calls failing or when wedged, and recovers below a tenth", async ({ org }) => {
  const agent = await org.newAgent();
  for (const [beat, status] of [
    [{ error_rate: 0.49 }, "online"],
    [{ error_rate: 0.49 }, "online"],
    [{ error_rate: 0.5, sample_error: "quota" }, "degraded"],
    [{ error_rate: 0.1 }, "degraded"],
    [{ error_rate: 0.09 }, "online"],
    [{ runtime_state: "wedged", sample_error: "stuck" }, "degraded"],
    [{ runtime_state: "wedged" }, "degraded"],
    [{ runtime_state: "ok" }, "online"],
  ]) {
    await agent.heartbeat(beat);
    expect(await statusOf(org, agent), JSON.stringify(beat)).toBe(status);
  }
  const events = (await org.get(`/events/${agent.id}`)).body.reverse().slice(2);
  expect(events.map((event) => [event.event_type, event.payload])).toEqual([
    ["WORKSPACE_ONLINE", {}],
    ["WORKSPACE_DEGRADED", { sample_error: "quota", error_rate: 0.5 }],
    ["WORKSPACE_ONLINE", {}],
    ["WORKSPACE_DEGRADED", { sample_error: "stuck", runtime_state: "wedged" }],
    ["WORKSPACE_ONLINE", {}],
  ]);
});

test.for([
  ["provisioning", "online", "online"],
  ["awaiting_agent", "online", "online"],
  ["offline", "online", "online"],
  ["failed", "failed", "online"],
  ["paused", "paused", "paused"],
])("from %s, a heartbeat gives %s and a register %s", async ([from, ...expected], { app, org }) => {
  const agent = await org.newAgent();
  const reached = [];
  for (const act of [agent.heartbeat, agent.register]) {
    await app.sql`update workspaces set status = ${from} where id = ${agent.id}`;
    await act();
    reached.push(await statusOf(org, agent));
  }
  expect(reached).toEqual(expected);
});

test("spend only rises within a month, is capped, and starts again with the next", async ({ app, org }) => {
  const agent = await org.newAgent();
  const spend = async () => (await org.get(agent.path)).body.monthly_spend;
  for (const [monthly_spend, stored] of [
    [500, 500],
    [200, 500],
    [undefined, 500],
    [-1, 500],
    [1e15, 1e12],
  ]) {
    await agent.heartbeat({ monthly_spend });
    expect(await spend()).toBe(stored);
  }
  await app.sql`update workspaces set spend_month = spend_month - interval '1 month' where id = ${agent.id}`;
  expect(await spend()).toBe(0);
  await agent.heartbeat({ monthly_spend: 7 });
  expect(await spend()).toBe(7);
});

test("a heartbeat and a register that wait behind a delete do not revive the workspace", async ({ app, org }) => {
  const agent = await org.newAgent();
  await agent.heartbeat();
  const blocked = () => blockedTransactions(app);
  const racing = [];
  await app.sql.begin(async (tx) => {
    // The delete takes the feed last, so it waits here with the workspace already marked and locked.
    await tx`select from feeds where workspace_id = ${agent.id} for update`;
    const removal = org.delete(agent.path);
    await expect.poll(blocked).toHaveLength(1);
    racing.push(removal, agent.heartbeat(), agent.register());
    await expect.poll(blocked).toHaveLength(3);
  });
  expect((await Promise.all(racing)).map((answer) => answer.status)).toEqual([200, 401, 401]);
  expect((await org.get(`${agent.path}?include_removed=true`)).body.status).toBe("removed");
  expect((await org.post("/registry/heartbeat", { workspace_id: agent.id })).status).toBe(404);
});

test("heartbeats of many orgs at once each land on their own workspace", async ({ app }) => {
  const orgs = await Promise.all([app.newOrg(), app.newOrg(), app.newOrg()]);
  const agents = await Promise.all([...orgs, ...orgs, ...orgs].map((org) => org.newAgent()));
  await Promise.all(agents.map((agent) => agent.heartbeat({ current_task: agent.id })));
  for (const agent of agents) expect((await agent.get(agent.path)).body.current_task).toBe(agent.id);
});
