import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { Agent, message, startPushAgent, test } from "../../test/fixtures.ts";
import { apply, read, tryApply } from "../../test/fleets.ts";
import { eventTypes, storedRows } from "../../test/stored.ts";

const daily = { name: "Daily", cron_expr: "0 9 1 1 *", prompt: "Report" };
const external = (name: string, fields = {}) => ({ name, external: true, ...fields });
const team = [
  external("Lead", {
    role: "Plans",
    system_prompt: "You lead.",
    plugins: ["!search", "git"],
    canvas: { x: 10, y: 20 },
    schedules: [daily],
    initial_memories: [{ content: "Ship on Fridays" }],
    children: [external("Dev", { tier: 1, model: "large", files: { "skills/a/SKILL.md": "A" } })],
  }),
];
const shared = {
  defaults: { model: "small", plugins: ["search", "web"], idle_prompt: "Look around" },
  global_memories: [{ content: "We are Acme" }],
};

const agentOf = async (org, id: string) =>
  new Agent(org.base, (await org.post(`/workspaces/${id}/tokens`)).body.auth_token, id);
const memoriesOf = async (org, id: string) =>
  (await read(org, id, "/memories")).map(({ content }) => content.replace(/^\[MEMORY.*?\]: /, "")).sort();
const names = async (org) => (await org.get("/workspaces")).body.map(({ name }) => name);
const chain = (levels: number, prefix = "L") =>
  levels === 0 ? [] : [{ name: `${prefix}${levels}`, children: chain(levels - 1, prefix) }];

test("a fleet becomes workspaces with their files, config, model, schedules and memories", async ({ org }) => {
  const socket = await org.socket("/ws?follow=workspaces");
  const { ids, workspaces } = await apply(org, team, shared);
  expect(workspaces).toMatchObject([
    { name: "Lead", tier: 2 },
    { name: "Dev", tier: 1 },
  ]);
  expect(await read(org, ids.Lead)).toMatchObject({ role: "Plans", status: "awaiting_agent", x: 10, y: 20 });
  // The canvas finds a free spot for each card at 0,0.
  expect(await read(org, ids.Dev)).toMatchObject({ parent_id: ids.Lead, x: 0, y: 0 });
  expect((await read(org, ids.Lead, "/files/system-prompt.md")).content).toBe("You lead.");
  expect((await read(org, ids.Lead, "/config")).data).toEqual({ plugins: ["web", "git"], idle_prompt: "Look around" });
  expect((await read(org, ids.Lead, "/model")).model).toBe("small");
  expect((await read(org, ids.Dev, "/model")).model).toBe("large");
  expect(await read(org, ids.Lead, "/schedules")).toMatchObject([
    { ...daily, source: "template", next_run_at: expect.any(String) },
  ]);
  expect(await memoriesOf(org, ids.Lead)).toEqual(["Ship on Fridays", "We are Acme"]);
  expect(await memoriesOf(org, ids.Dev)).toEqual(["We are Acme"]);
  expect(await eventTypes(org, ids.Dev)).toEqual(["WORKSPACE_PROVISIONING", "WORKSPACE_AWAITING_AGENT"]);
  await socket.next("WORKSPACE_UPDATED", ids.Dev);
  await socket.next("SCHEDULES_CHANGED", ids.Lead);
  const audited = (await org.get("/org/audit")).body.filter(({ action }) => action === "applyFleet");
  expect(audited).toMatchObject([{ details: { fleet: "Team", created: 7, updated: 0, removed: 0 } }]);
  socket.close();
});

test("a second apply writes nothing, whatever people and agents did that the file does not speak of", async ({
  app,
  org,
}) => {
  const { ids } = await apply(org, team, shared);
  const lead = await agentOf(org, ids.Lead);
  const [[schedule], [memory]] = [
    await read(org, ids.Lead, "/schedules"),
    await read(org, ids.Lead, "/memories?scope=LOCAL"),
  ];
  for (const answer of [
    await lead.register({ url: "https://agent.invalid/a2a" }),
    await lead.delete(`${lead.path}/memories/${memory.id}`),
    await lead.put(`${lead.path}/files/notes.md`, { content: "Mine" }),
    await org.patch(lead.path, { x: 500, y: 500 }),
    await org.patch(`/workspaces/${ids.Dev}`, { x: 7, y: 7, role: "Codes" }),
    await org.patch(`${lead.path}/config`, { note: 1 }),
    await org.patch(`${lead.path}/schedules/${schedule.id}`, { enabled: false }),
  ])
    expect(answer.status, answer.text).toBe(200);

  const before = await storedRows(app, org.id);
  expect(await apply(org, team, { ...shared, prune: true })).toMatchObject({
    changes: [],
    unpruned: [],
    warnings: [],
    ids,
  });
  expect(await storedRows(app, org.id)).toEqual(before);
});

test("a dry run gives the changes of the real one, and writes nothing", async ({ app, org }) => {
  for (const [nodes, options] of [
    [team, shared],
    [[external("Lead", { tier: 4, children: [external("QA")] })], { prune: true }],
  ]) {
    const before = await storedRows(app, org.id);
    const dry = await apply(org, nodes, { ...options, dry_run: true });
    expect(await storedRows(app, org.id)).toEqual(before);
    expect(dry.workspaces[1].id).toBeNull();
    expect(dry.changes.length).toBeGreaterThan(5);
    expect((await apply(org, nodes, options)).changes).toEqual(dry.changes);
  }
});

test("what the file says is enforced, and what it drops goes back to the default", async ({ org }) => {
  const said = {
    role: "Plans",
    tier: 4,
    model: "large",
    budget_limit: 5,
    system_prompt: "Lead",
    idle_prompt: "Idle",
    canvas: { x: 1, y: 1 },
  };
  const { ids } = await apply(org, [external("Lead", said)]);
  await org.patch(`/workspaces/${ids.Lead}`, { name: "Boss", tier: 0 });
  await org.patch(`/workspaces/${ids.Lead}/config`, '{"big":9007199254740993}');
  expect((await apply(org, [external("Lead", said)])).changes).toEqual([
    {
      action: "update",
      kind: "workspace",
      name: "Lead",
      workspace_id: ids.Lead,
      fields: [
        { field: "name", from: "Boss", to: "Lead" },
        { field: "tier", from: 0, to: 4 },
      ],
    },
  ]);

  await apply(org, [external("Lead")]);
  expect(await read(org, ids.Lead)).toMatchObject({ role: null, tier: 2, budget_limit: null, x: 0, y: 0 });
  expect((await read(org, ids.Lead, "/model")).source).toBe("default");
  expect(await read(org, ids.Lead, "/files")).toEqual([]);
  expect((await org.get(`/workspaces/${ids.Lead}/config`)).text).toBe('{"data":{"big":9007199254740993}}');
});

test("a new url brings the workspace online, and what waited in its inbox is pushed there", async ({ org }) => {
  const agent = await startPushAgent();
  const { ids } = await apply(org, [external("Lead")]);
  const { task_id } = (await org.post(`/workspaces/${ids.Lead}/a2a`, message("Hello"))).body;
  await apply(org, [external("Lead", { url: agent.url })]);
  expect(await read(org, ids.Lead)).toMatchObject({ status: "online", delivery_mode: "push" });
  await expect.poll(async () => (await org.get(`/tasks/${task_id}`)).body.state).toBe("completed");
});

test("a move or a rename keeps the workspace, and takes along what was put under it by hand", async ({ org }) => {
  const { ids } = await apply(org, [external("A", { id: "a", children: [external("Dev")] }), external("B")]);
  const [a, b, dev] = await Promise.all([ids.A, ids.B, ids.Dev].map((id) => agentOf(org, id)));
  const intern = await org.newAgent({ parent_id: ids.Dev });
  const reaches = async (from) =>
    (await org.post("/registry/check-access", { caller_id: from.id, target_id: intern.id })).body.allowed;
  expect([await reaches(a), await reaches(b)]).toEqual([true, false]);

  const moved = await apply(org, [external("Z", { id: "a" }), external("B", { children: [external("Dev")] })], {
    prune: true,
  });
  expect(moved.ids).toEqual({ Z: ids.A, B: ids.B, Dev: ids.Dev });
  expect(moved.changes[1].fields).toEqual([{ field: "parent", from: "A", to: "B" }]);
  expect((await dev.get(dev.path)).body.parent_id).toBe(ids.B);
  expect([await reaches(a), await reaches(b)]).toEqual([false, true]);
});

test("a parent and its child can change places, or the child go under a new workspace", async ({ org }) => {
  const { ids } = await apply(org, [{ name: "A", children: [{ name: "B" }] }]);
  const next = await apply(org, [{ name: "New", children: [{ name: "B", children: [{ name: "A" }] }] }]);
  expect((await org.get("/workspaces")).body.map(({ parent_id }) => parent_id)).toEqual([ids.B, next.ids.New, null]);
});

test("names that repeat are told apart by their parents", async ({ org }) => {
  const lead = (name: string) => ({ name, children: [{ name: "Dev", role: name }] });
  const first = await apply(org, [lead("A")]);
  const both = await apply(org, [lead("B"), lead("A")]);
  expect(both.said).toEqual(["create workspace B", "create workspace Dev"]);
  const last = await apply(org, [lead("B")], { prune: true });
  expect(last.changes.map(({ workspace_id }) => workspace_id)).toEqual([first.ids.A, first.ids.Dev]);
});

test("a node adopts a workspace that no fleet owns, and one deleted by hand is made again", async ({ org }) => {
  const byHand = await org.newAgent({ name: "Lead" });
  const adopted = await apply(org, [external("Lead")]);
  expect(adopted).toMatchObject({
    ids: { Lead: byHand.id },
    changes: [],
    warnings: [expect.stringContaining("adopts")],
  });
  expect(await apply(org, [external("Lead")], { name: "Other" })).toMatchObject({
    said: ["create workspace Lead"],
    warnings: [expect.stringContaining("another fleet")],
  });
  await org.delete(byHand.path);
  expect((await apply(org, [external("Lead")])).said).toEqual(["create workspace Lead"]);
});

test("what the file no longer has stays until it is pruned, and only the fleet's own goes", async ({ org }) => {
  const full = { schedules: [daily], files: { "a.md": "A" }, initial_memories: [{ content: "Old" }] };
  const { ids } = await apply(org, [external("Lead", full), external("Gone", { children: [external("Too")] })]);
  await org.newAgent({ name: "By hand" });
  const lead = await agentOf(org, ids.Lead);
  await lead.post(`${lead.path}/schedules`, daily);
  await lead.put(`${lead.path}/files/mine.md`, { content: "Mine" });

  const removals = [
    "remove file a.md",
    "remove schedule Daily",
    "remove memory Old",
    "remove workspace Gone",
    "remove workspace Too",
  ];
  for (const _twice of [1, 2]) expect(await apply(org, [external("Lead")])).toMatchObject({ said: [], left: removals });
  expect(await apply(org, [external("Lead")], { prune: true })).toMatchObject({ said: removals, left: [] });
  expect(await names(org)).toEqual(["Lead", "By hand"]);
  expect(await read(org, ids.Lead, "/schedules")).toMatchObject([{ made_by: "agent" }]);
  expect(await read(org, ids.Lead, "/files")).toMatchObject([{ path: "mine.md" }]);
  expect(await memoriesOf(org, ids.Lead)).toEqual([]);
  expect((await org.get(`/events/${ids.Gone}`)).body[0].payload).toEqual({ cascade_deleted: 1 });
});

test("pruning a workspace does all that deleting it does, and never takes a stranger along", async ({ app, org }) => {
  const { ids } = await apply(org, [external("Gone", { schedules: [daily] })]);
  const gone = await agentOf(org, ids.Gone);
  await gone.post(`${gone.path}/schedules`, { ...daily, name: "Its own" });
  const { task_id } = (await org.post(`${gone.path}/a2a`, message("Hello"))).body;
  const child = await org.newAgent({ name: "By hand", parent_id: ids.Gone });
  expect(await tryApply(org, [external("New")], { prune: true })).toMatchObject({
    status: 409,
    body: { children: [{ id: child.id }] },
  });
  expect(await names(org)).toEqual(["Gone", "By hand"]);

  await org.patch(child.path, { parent_id: null });
  expect((await apply(org, [], { prune: true })).warnings).toEqual([expect.stringContaining("an agent made: Its own")]);
  expect((await gone.heartbeat()).status).toBe(401);
  expect((await org.get(`/tasks/${task_id}`)).body.state).toBe("failed");
  expect(await app.sql`select from schedules where org_id = ${org.id} and next_run_at is not null`).toHaveLength(0);
  expect(await app.sql`select workspace_count from orgs where id = ${org.id}`).toMatchObject([{ workspace_count: 1 }]);
});

test("a schedule is edited in place, and a reminder whose time has passed does not run", async ({ org }) => {
  const { ids } = await apply(org, [external("Lead", { schedules: [daily] })]);
  const [before] = await read(org, ids.Lead, "/schedules");
  const past = { id: "past", run_at: "2020-01-01T09:00", timezone: "Europe/Berlin", prompt: "Late\r\n" };
  const nodes = [external("Lead", { schedules: [past, { ...daily, id: "daily", prompt: "More" }] })];
  expect(await apply(org, nodes)).toMatchObject({
    said: ["create schedule past", "update schedule Daily"],
    warnings: [expect.stringContaining("has passed")],
  });
  expect(await read(org, ids.Lead, "/schedules")).toMatchObject([
    { id: before.id, routine_id: "daily", prompt: "More", next_run_at: before.next_run_at },
    { run_at: "2020-01-01T08:00:00.000Z", next_run_at: null },
  ]);
  expect(await apply(org, nodes)).toMatchObject({ changes: [], warnings: [] });
});

test("a global memory is stored once for the org, and stays while any fleet has it", async ({ org }) => {
  const global_memories = [{ content: "We are Acme" }];
  const { ids } = await apply(org, [{ name: "A" }], { global_memories });
  expect((await apply(org, [{ name: "B" }, { name: "A" }], { global_memories })).said).toEqual(["create workspace B"]);
  await apply(org, [{ name: "C" }], { name: "Other", global_memories });
  await apply(org, [{ name: "A" }], { prune: true });
  expect(await memoriesOf(org, ids.A)).toEqual(["We are Acme"]);
  await apply(org, [{ name: "C" }], { name: "Other", prune: true });
  expect(await memoriesOf(org, ids.A)).toEqual([]);
});

test("applies that run at once make one fleet", async ({ org }) => {
  const all = await Promise.all([1, 2, 3, 4].map(() => apply(org, team, shared)));
  expect(all.filter(({ changes }) => changes.length > 0)).toHaveLength(1);
  expect(await names(org)).toEqual(["Lead", "Dev"]);
});

test("missing secrets stop an apply unless it is forced, and channels are never stored", async ({ app, org }) => {
  await org.put("/settings/secrets", { key: "B", value: "set" });
  const env = { required_env: ["A", { any_of: ["B", "C"] }, { any_of: ["D", "E"] }], recommended_env: ["F"] };
  const nodes = [{ name: "Lead", channels: [{ type: "telegram", config: { bot_token: "bot-token-1" } }] }];
  expect(await tryApply(org, nodes, env)).toMatchObject({
    status: 412,
    body: { missing_env: ["A", { any_of: ["D", "E"] }], required_env: env.required_env },
  });
  expect((await apply(org, nodes, { ...env, force: true })).warnings).toEqual([
    expect.stringContaining("fleet.workspaces[0].channels is not stored"),
    "the org lacks required secrets: A, D or E",
    "the org lacks recommended secrets: F",
  ]);
  expect(JSON.stringify(await storedRows(app, org.id))).not.toContain("bot-token-1");
});

test.for([
  [{ url: "https://user:pass@agent.invalid/" }, ".url", 400],
  [{ external: true, delivery_mode: "push" }, ".url", 400],
  [{ files: { "../up": "" } }, ".files", 400],
  [{ files: { a: "", "a/b": "" } }, ".files", 400],
  [{ schedules: [daily, { cron_expr: "0 0 30 2 *", prompt: "Never" }] }, ".schedules[1].cron_expr", 400],
  [{ childern: [] }, ".childern", 400],
  [{ idle_prompt: "x".repeat(limits.configBytes) }, "", 413],
])("a fault in the last node names it, and nothing is applied: %#", async ([fields, field, status], { app, org }) => {
  const before = await storedRows(app, org.id);
  const answer = await tryApply(org, [...team, { name: "Bad", ...fields }]);
  expect(answer).toMatchObject({ status, body: { field: `fleet.workspaces[1]${field}` } });
  expect(answer.body.error.startsWith(answer.body.field)).toBe(true);
  expect(await storedRows(app, org.id)).toEqual(before);
});

test("the limits on depth, on an org's workspaces and on defaults hold", async ({ app, org }) => {
  const { ids } = await apply(org, [...chain(limits.hierarchyDepth), { name: "Top" }]);
  await org.newAgent({ name: "Below", parent_id: ids.Top });
  const sunk = chain(limits.hierarchyDepth - 1);
  let last = sunk[0];
  while (last.children[0]) last = last.children[0];
  last.children.push({ name: "Top" });
  expect((await tryApply(org, sunk)).body.error).toContain("would put Below deeper than 32 levels");

  const many = Array.from({ length: 400 }, (_, index) => ({ name: `N${index}` }));
  expect((await tryApply(org, many, { defaults: { idle_prompt: "x".repeat(200_000) } })).body.error).toContain(
    "64 MiB",
  );
  await app.sql`update orgs set workspace_count = ${limits.workspacesPerOrg} where id = ${org.id}`;
  expect((await tryApply(org, [{ name: "One more" }], { dry_run: true })).status).toBe(429);
});

test("a fleet may be larger than other bodies, and than one statement", async ({ org }) => {
  const children = Array.from({ length: 600 }, (_, index) => ({
    name: `N${index}`,
    system_prompt: "word ".repeat(400),
  }));
  await apply(org, [{ name: "Root", children }]);
  expect(await names(org)).toEqual(["Root", ...children.map(({ name }) => name)]);
});

test("schedules with no id or name stay themselves when one before them goes", async ({ org }) => {
  const lead = (...prompts) => [
    external("Lead", { schedules: prompts.map((prompt) => ({ cron_expr: "0 9 1 1 *", prompt })) }),
  ];
  const { ids } = await apply(org, lead("a", "b", "c"));
  const before = await read(org, ids.Lead, "/schedules");
  expect(await apply(org, lead("b", "c"))).toMatchObject({ said: [], left: ["remove schedule schedule-1"] });
  await apply(org, lead("b", "c"), { prune: true });
  expect(await read(org, ids.Lead, "/schedules")).toEqual(before.slice(1));
  expect((await apply(org, lead("b", "c"), { prune: true })).said).toEqual([]);
  await apply(org, lead("b", "c, reworded"));
  expect(await read(org, ids.Lead, "/schedules")).toMatchObject([
    before[1],
    { id: before[2].id, prompt: "c, reworded" },
  ]);
});
