import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { Client, startPushAgent, test } from "../../test/fixtures.ts";
import { eventTypes } from "../../test/stored.ts";

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+Z$/;

async function createAndRead(org, fields) {
  const created = await org.post("/workspaces", { name: "PM", ...fields });
  expect(created.status, created.text).toBe(201);
  return (await org.get(`/workspaces/${created.body.id}`)).body;
}

test("a remote workspace with no URL awaits its agent, with a token and every default", async ({ app, org }) => {
  const { status, body } = await org.post("/workspaces", { name: "PM", runtime: "external", unknown: "ignored" });
  expect(status).toBe(201);
  expect(body).toEqual({
    id: expect.stringMatching(UUID),
    status: "awaiting_agent",
    external: true,
    connection: {
      workspace_id: body.id,
      platform_url: app.url,
      auth_token: expect.stringMatching(/^[\w-]{43}$/),
      registry_endpoint: `${app.url}/registry/register`,
      heartbeat_endpoint: `${app.url}/registry/heartbeat`,
    },
  });
  expect((await new Client(app.url, body.connection.auth_token).get(`/workspaces/${body.id}`)).body).toMatchObject({
    id: body.id,
    name: "PM",
    role: null,
    tier: 3,
    status: "awaiting_agent",
    runtime: "external",
    url: "",
    parent_id: null,
    agent_card: null,
    active_tasks: 0,
    max_concurrent_tasks: 1,
    current_task: "",
    last_error_rate: 0,
    last_sample_error: "",
    uptime_seconds: 0,
    workspace_dir: null,
    budget_limit: null,
    monthly_spend: 0,
    x: 0,
    y: 0,
    collapsed: false,
    last_outbound_at: null,
    delivery_mode: "poll",
    last_heartbeat_at: null,
    created_at: expect.stringMatching(TIME),
    queue_depth: 0,
  });
  expect((await org.get(`/events/${body.id}`)).body).toMatchObject([
    { event_type: "WORKSPACE_AWAITING_AGENT", payload: { name: "PM", external: true } },
    { event_type: "WORKSPACE_PROVISIONING", payload: { name: "PM", tier: 3, runtime: "external" } },
  ]);
});

test("a remote workspace with a URL is online at once, and has no token yet", async ({ org }) => {
  const { url } = await startPushAgent();
  const { body } = await org.post("/workspaces", { name: "PM", external: true, runtime: "crewai", url });
  expect(body).toEqual({ id: expect.any(String), status: "online", external: true });
  const path = `/workspaces/${body.id}`;
  expect((await org.get(path)).body).toMatchObject({ url, runtime: "external", delivery_mode: "push" });
  expect((await org.get(`${path}/tokens`)).body).toEqual({ tokens: [], count: 0 });
  expect(await eventTypes(org, body.id)).toEqual(["WORKSPACE_PROVISIONING", "WORKSPACE_ONLINE"]);
  await org.delete(path);
});

test("any other runtime waits in provisioning", async ({ org }) => {
  const { body } = await org.post("/workspaces", { name: "PM" });
  expect(body).toEqual({
    id: expect.any(String),
    status: "provisioning",
    awareness_namespace: expect.any(String),
    workspace_access: "none",
  });
  expect((await org.get(`/workspaces/${body.id}`)).body.runtime).toBe("langgraph");
  expect(await eventTypes(org, body.id)).toEqual(["WORKSPACE_PROVISIONING"]);
});

test.for([
  [{ name: `R&D [EU] <b>"it's"</b>` }],
  [{ name: "😀".repeat(255) }],
  [{ role: `two\nlines${"r".repeat(991)}` }],
  [{ tier: 0 }],
  [{ tier: 4 }],
  [{ runtime: "r".repeat(100), delivery_mode: "push" }],
  [{ budget_limit: 0, max_concurrent_tasks: 8 }],
  [{ workspace_dir: "/srv/etc..d" }],
  [{ canvas: { x: -1.5, y: 2e3 } }, { x: -1.5, y: 2000 }],
  [{ name: "a\0b\ud83d" }, { name: "a\uFFFDb\uFFFD" }],
  [
    { role: "", tier: null, parent_id: null, url: "", delivery_mode: "", canvas: null, secrets: null },
    { role: null, tier: 3, parent_id: null, url: "", delivery_mode: "poll" },
  ],
])("accepted fields read back (case %#)", async ([fields, stored = fields], { org }) => {
  expect(await createAndRead(org, fields)).toMatchObject(stored);
});

test("each field's rule is enforced, with an error that names it", async ({ app, org }) => {
  const removed = await org.newAgent();
  await org.delete(removed.path);
  const foreign = await (await app.newOrg()).newAgent();
  const wrong = {
    name: [undefined, "", "  ", "a\nb", "a\rb", "n".repeat(256), 7],
    role: ["r".repeat(1001)],
    open_enrollment: ["yes"],
    tier: [-1, 5, 1.5, "3"],
    runtime: ["r".repeat(101), "a\nb"],
    model: ["m".repeat(101), "a\rb"],
    delivery_mode: ["pull"],
    url: ["ftp://agent.invalid"],
    parent_id: ["ws_1", crypto.randomUUID(), removed.id, foreign.id],
    canvas: [{ x: "1" }],
    template: ["../up", "/abs", "a\\b"],
    workspace_dir: ["relative", "/srv/../etc", "/", "/etc", "//etc/ssh", "/./proc/1", "/usr/"],
    workspace_access: ["write", "read_only", "read_write"],
    budget_limit: [-1, 0.5],
    max_concurrent_tasks: [-1, 1.5],
    secrets: [{ KEY: 1 }, { "A=B": "value" }, { KEY: "" }],
    initial_memories: [[{ content: "" }], [{ content: "A fact", scope: "WORLD" }]],
  };
  for (const [field, values] of Object.entries(wrong)) {
    for (const value of values) {
      const { status, body } = await org.post("/workspaces", { name: "PM", [field]: value });
      const label = `${field}: ${JSON.stringify(value)}`;
      expect([status, body.code], label).toEqual([400, "invalid_request"]);
      expect(body.error, label).toMatch(new RegExp(`^${field}\\b`));
      expect(body.field, label).toMatch(new RegExp(`^${field}\\b`));
    }
  }
  const pushOnly = await org.post("/workspaces", { name: "PM", external: true, delivery_mode: "push" });
  expect(pushOnly).toMatchObject({ status: 400, body: { field: "url" } });
  expect((await org.get("/workspaces")).body).toEqual([]);
});

test("a secret with no name is refused in plain words", async ({ org }) => {
  const { body } = await org.post("/workspaces", { name: "Agent", secrets: { "": "a" } });
  expect(body).toMatchObject({ error: "secrets has a name that is empty", field: "secrets" });
});

test("secrets, the model and memories are stored with the workspace", async ({ org }) => {
  const agent = await org.newAgent({
    secrets: { KEY: "value" },
    model: "small",
    initial_memories: [{ content: "The launch is on Friday", scope: "TEAM" }],
  });
  expect((await agent.get(`${agent.path}/secrets/values`)).body).toEqual({ KEY: "value", MODEL_PROVIDER: "small" });
  expect((await agent.get(`${agent.path}/session-search?q=friday`)).text).toContain("The launch is on Friday");
});

test("a full org refuses more, also when two ask for the last place, until one is removed", async ({ app, org }) => {
  await app.sql`update orgs set workspace_count = ${limits.workspacesPerOrg - 1} where id = ${org.id}`;
  const create = () => org.post("/workspaces", { name: "Last" });
  const [won, lost] = (await Promise.all([create(), create()])).sort((a, b) => a.status - b.status);
  expect(lost).toMatchObject({ status: 429, body: { error: expect.stringContaining("100000 workspaces") } });
  await org.delete(`/workspaces/${won.body.id}`);
  expect((await create()).status).toBe(201);
});

test("the list is oldest first, and its pages hold when the cursor's workspace is removed", async ({ org }) => {
  const agents = [];
  for (const name of ["e", "d", "c", "b", "a"]) agents.push(await org.newAgent({ name }));
  const names = async (query = "") => (await org.get(`/workspaces?${query}`)).body.map((each) => each.name).join("");
  expect(await names()).toBe("edcba");
  expect(await names("limit=2")).toBe("ed");
  await org.delete(`${agents[1].path}?purge=true`);
  expect(await names(`limit=2&after=${agents[1].id}`)).toBe("cb");
  expect(await names(`after=${agents[4].id}`)).toBe("");
  expect(await names()).toBe("ecba");
  expect((await org.get(`/workspaces?after=${crypto.randomUUID()}`)).body.field).toBe("after");
  expect((await org.get("/workspaces?limit=0")).body.field).toBe("limit");
});
