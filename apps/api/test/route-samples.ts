import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { routeTable } from "../src/route-table.ts";
import { message } from "./client.ts";
import { tarball } from "./plugins.ts";

export const allRoutes = routeTable
  .flatMap((group) => group.routes)
  .map((route) => ({ ...route, name: `${route.method} ${route.path}` }));

/** Both appear in a seeded org: the first in names and texts, the second only as the value of secrets. */
export const PRIVATE_TEXT = "private-to-the-org";
export const SECRET_VALUE = "secret-value-7f3a9c";

const SEEDED_PLUGIN = await tarball(`name: seeded\ndescription: Shared by the org`);
const NEW_PLUGIN = await tarball("name: new");

function fileForm() {
  const form = new FormData();
  form.append("files", new Blob([PRIVATE_TEXT]), "notes.txt");
  return form;
}

/** Leaves one task leased, and three waiting. */
async function seedMessages(org, agent) {
  const post = async (client, path: string, body: unknown) => {
    const answer = await client.post(path, body);
    expect(answer.body.error, answer.text).toBeUndefined();
    return answer.body;
  };
  const [peer, { task_id: task }] = await Promise.all([
    org.newAgent(),
    post(org, `${agent.path}/a2a`, message(PRIVATE_TEXT)),
  ]);
  const withWebhook = unwaited(PRIVATE_TEXT, { pushNotificationConfig: { url: `${org.base}/hook` } });
  const [{ delegation_id: delegation }] = await Promise.all([
    post(agent, `${agent.path}/delegate`, { target_id: peer.id, task: "Shared with a peer" }),
    post(agent, `${agent.path}/inbox/${task}/progress`, { text: PRIVATE_TEXT, lease_secs: 3600 }),
    post(peer, `${agent.path}/a2a`, message("Shared by a peer", { role: "agent" })),
    post(org, `${agent.path}/a2a`, message(PRIVATE_TEXT)),
    post(org, `/a2a/${agent.id}/`, withWebhook),
  ]);
  return { peer: peer.id, task, delegation };
}

/** Leaves one of each thing that a workspace keeps. */
async function seedState(org, agent) {
  const files = { "config.yaml": "shared_context: [notes.md]", "notes.md": PRIVATE_TEXT };
  const answers = await Promise.all([
    agent.post(`${agent.path}/memories`, { content: PRIVATE_TEXT, scope: "LOCAL" }),
    agent.post(`${agent.path}/approvals`, { action: PRIVATE_TEXT }),
    agent.post(`${agent.path}/memory`, { key: "note", value: PRIVATE_TEXT }),
    org.patch(`${agent.path}/config`, { note: PRIVATE_TEXT }),
    org.put(`${agent.path}/files`, { files }),
  ]);
  for (const answer of answers) expect(answer.body.error, answer.text).toBeUndefined();
  return { memory: answers[0].body.id, approval: answers[1].body.approval_id };
}

/** Leaves a schedule of the agent's own that has run once. */
async function seedSchedule(agent) {
  const fields = { interval_secs: 86_400, prompt: PRIVATE_TEXT, max_chain: 1 };
  const { id } = (await agent.post(`${agent.path}/schedules`, fields)).body;
  const ran = await agent.post(`${agent.path}/schedules/${id}/run`);
  expect(ran.status, ran.text).toBe(200);
  return id;
}

/** Leaves a webhook that nothing more will be posted to, with one failed delivery, and a ping budget. */
async function seedAlerts(org, agent) {
  const { body: webhook } = await org.post("/org/webhooks", alertWebhook(org, "Seeded"));
  const answers = await Promise.all([
    org.post(`/org/webhooks/${webhook.id}/test`),
    org.patch(`${agent.path}/ping-budget`, { capacity: 100 }),
  ]);
  for (const answer of answers) expect(answer.status, answer.text).toBe(200);
  return { orgWebhook: webhook.id, alertDelivery: answers[0].body.id };
}

const alertWebhook = (client, name: string) => ({
  name,
  url: `${client.base}/alerts/${SECRET_VALUE}`,
  events: ["budget.reached"],
  format: "slack",
});
const ofOrgWebhook = (ids) => ({ params: { webhookId: ids.orgWebhook } });

/** Leaves a webhook with one delivery, which makes no task. */
async function seedWebhook(org, agent) {
  const { body } = await org.post(`${agent.path}/webhooks`, { name: PRIVATE_TEXT, prompt: PRIVATE_TEXT });
  const sender = org.with({ Authorization: `Bearer ${body.secret}`, "X-GitHub-Event": "ping" });
  expect((await sender.post(`/hooks/${body.id}`, {})).status).toBe(200);
  return { inboundWebhook: body.id, inboundSecret: body.secret };
}

const toolServer = (client) => ({
  url: `${client.base}/tools/${SECRET_VALUE}`,
  headers: { Authorization: `Bearer ${SECRET_VALUE}` },
  timeout_secs: 5,
  enabled: true,
});
const toolPolicy = { rules: [{ match: `${PRIVATE_TEXT}__*`, action: "deny" }] };
const ofToolServer = (ids) => ({ params: { server: ids.toolServer } });

/** Leaves a tool server, and a policy under which no call reaches it. */
async function seedTools(org, agent) {
  const answers = await Promise.all([
    org.post("/org/tool-servers", { name: "seeded", ...toolServer(org) }),
    org.put(`${agent.path}/tool-policy`, toolPolicy),
  ]);
  for (const answer of answers) expect(answer.body.error, answer.text).toBeUndefined();
  return { toolServer: answers[0].body.id };
}

/** Leaves a template, a plugin, and a fleet that has adopted the agent. */
async function seedFleet(org) {
  const answers = await Promise.all([
    org.post("/templates/import", { name: "seeded", files: { "notes.md": "Shared by the org" } }),
    org.post("/plugins", SEEDED_PLUGIN),
    org.post("/org/apply", { fleet: { name: PRIVATE_TEXT, workspaces: [{ name: PRIVATE_TEXT }] } }),
  ]);
  for (const answer of answers) expect(answer.body.error, answer.text).toBeUndefined();
}

function unwaited(text: string, configuration = {}) {
  const envelope = message(text, { kind: "message" });
  return { ...envelope, params: { ...envelope.params, configuration: { blocking: false, ...configuration } } };
}

/** A new org with a row in nearly every table. `ids` holds what the sample requests refer to. */
export async function seedOrg(app) {
  const org = await app.newOrg(PRIVATE_TEXT);
  const agent = await org.newAgent({ name: PRIVATE_TEXT });
  const [spareOrgToken, messaging, state, ...answers] = await Promise.all([
    org.newToken({ name: PRIVATE_TEXT }),
    seedMessages(org, agent),
    Promise.all([seedState(org, agent), seedWebhook(org, agent), seedTools(org, agent)]).then((all) =>
      Object.assign(...all),
    ),
    agent.post(`${agent.path}/chat/uploads`, fileForm()),
    agent.get(`${agent.path}/tokens`),
    agent.put(`${agent.path}/secrets`, { key: "OWN_KEY", value: SECRET_VALUE }),
    org.put("/settings/secrets", { key: "ORG_KEY", value: SECRET_VALUE }),
  ]);
  for (const answer of answers) expect(answer.status, answer.text).toBe(200);
  const [upload, tokens] = answers;
  await seedFleet(org);
  const ids = {
    org: org.id,
    workspace: agent.id,
    workspaceToken: tokens.body.tokens[0].id,
    orgToken: spareOrgToken.id,
    file: upload.body.files[0].uri.replace("workspace:", ""),
    ...messaging,
    ...state,
    schedule: await seedSchedule(agent),
    ...(await seedAlerts(org, agent)),
  };
  return { org, agent, ids };
}

/** The same shape as a seeded org's `ids`, naming nothing that exists. */
export const unknownIds = (ids) =>
  Object.fromEntries(Object.keys(ids).map((name) => [name, name === "file" ? "/workspace/none" : randomUUID()]));

const secret = (key: string) => () => ({ body: { key, value: SECRET_VALUE } });
const ofTask = (ids) => ({ params: { taskId: ids.task } });
const ofWebhook = (ids) => ({ params: { webhookId: ids.inboundWebhook } });
const inboundWebhook = {
  name: "CI",
  prompt: "Look",
  fields: { title: { type: "string", pattern: "^a" } },
  enabled: true,
};
const artifact = { artifactId: "a", name: "Notes", text: "one", parts: [{ kind: "text", text: "two" }], append: true };
const ofSchedule = (ids) => ({ params: { scheduleId: ids.schedule } });
const schedule = {
  name: "Report",
  cron_expr: "0 0 29 2 *",
  timezone: "UTC",
  prompt: "Go",
  enabled: true,
  max_chain: 1,
};
const ofPlugin = () => ({ params: { name: "seeded" } });
const storedValue = () => ({ params: { key: "note" } });
const file = { params: { path: "notes.md" } };
const orgSecret = () => ({ params: { key: "ORG_KEY" } });

/**
 * What a valid request needs beyond `:id`, by operation. Bodies should use every field, since the sweep of bad input
 * spoils each in turn. `prepare` brings a seeded org to the state in which the request succeeds, and `once`
 * marks a request that uses that state up.
 */
const samples = {
  createWorkspace: (ids) => ({
    body: {
      name: "New",
      role: "Writer",
      open_enrollment: false,
      tier: 1,
      runtime: "external",
      model: "small",
      external: true,
      url: "https://agent.invalid/a2a",
      delivery_mode: "poll",
      parent_id: ids.workspace,
      canvas: { x: 1, y: 2 },
      template: "basic",
      workspace_dir: "/srv/work",
      workspace_access: "read_only",
      budget_limit: 100,
      max_concurrent_tasks: 2,
      secrets: { KEY: SECRET_VALUE },
      initial_memories: [{ content: "A fact", scope: "TEAM" }],
    },
  }),
  updateWorkspace: () => ({ body: { name: "Renamed", role: "Editor", x: 1, y: 2, collapsed: true } }),
  pauseWorkspace: () => ({ once: true }),
  resumeWorkspace: () => ({ prepare: ({ org, agent }) => org.post(`${agent.path}/pause`) }),
  setBudget: () => ({ body: { budget_limit: 500 } }),
  register: (ids) => ({
    body: { id: ids.workspace, agent_card: { name: "Card" }, url: "https://agent.invalid/", delivery_mode: "poll" },
  }),
  heartbeat: (ids) => ({
    body: {
      workspace_id: ids.workspace,
      error_rate: 0.01,
      sample_error: "none",
      active_tasks: 1,
      uptime_seconds: 5,
      current_task: "reading",
      runtime_state: "ok",
      monthly_spend: 3,
    },
  }),
  updateCard: (ids) => ({ body: { workspace_id: ids.workspace, agent_card: { name: "Card" } } }),
  discover: (ids, client) => ({ headers: { "X-Workspace-ID": client.path ? client.id : ids.workspace } }),
  checkAccess: (ids) => ({ body: { caller_id: ids.workspace, target_id: ids.workspace } }),
  sendMessage: () => ({ body: message("hello") }),
  sendMessageByTarget: (ids) => ({ query: { target_id: ids.workspace }, body: message("hello") }),
  // The timeout bounds the wait of a request whose `blocking` is spoiled.
  callAgent: () => ({ headers: { "X-Timeout": "0.01" }, body: unwaited("hello") }),
  receiveMessages: () => ({ once: true, body: { wait_secs: 0, limit: 1, lease_secs: 3600 } }),
  reportProgress: (ids) => ({ ...ofTask(ids), body: { text: "Reading", artifact, lease_secs: 3600 } }),
  replyToTask: (ids) => ({
    ...ofTask(ids),
    once: true,
    body: { text: "Done", parts: [{ kind: "data", data: { a: 1 } }], artifacts: [artifact], state: "completed" },
  }),
  ackTask: (ids) => ({ ...ofTask(ids), once: true, body: {} }),
  releaseTask: (ids) => ({ ...ofTask(ids), body: { lease_id: randomUUID() } }),
  getTaskStats: (ids) => ({ query: { workspace_id: ids.workspace, window: "day" } }),
  getTask: ofTask,
  cancelTask: (ids) => ({ ...ofTask(ids), once: true }),
  retryTask: (ids) => ({ ...ofTask(ids), prepare: ({ org, ids }) => org.post(`/tasks/${ids.task}/cancel`) }),
  callInboundWebhook: (ids) => ({
    ...ofWebhook(ids),
    headers: { Authorization: `Bearer ${ids.inboundSecret}` },
    body: { title: "A build failed" },
  }),
  createInboundWebhook: () => ({ body: inboundWebhook }),
  updateInboundWebhook: (ids) => ({ ...ofWebhook(ids), body: inboundWebhook }),
  deleteInboundWebhook: ofWebhook,
  rotateInboundWebhook: (ids) => ({ ...ofWebhook(ids), once: true }),
  testInboundWebhook: (ids) => ({ ...ofWebhook(ids), body: { payload: { title: "a" } } }),
  listInboundDeliveries: ofWebhook,
  wake: () => ({ body: { text: "Files changed", label: "watcher", idempotency_key: randomUUID() } }),
  delegate: (ids) => ({
    body: { target_id: ids.peer, task: "Count", idempotency_key: randomUUID(), parent_task_id: ids.task },
  }),
  recordDelegation: (ids) => ({ body: { target_id: ids.peer, task: "Count", delegation_id: randomUUID() } }),
  updateDelegation: (ids) => ({
    params: { delegation: ids.delegation },
    body: { status: "completed", error: "none", response_preview: "Three" },
  }),
  reportActivity: (ids) => ({
    body: {
      activity_type: "agent_log",
      method: "log",
      summary: "A line",
      target_id: ids.workspace,
      status: "ok",
      error_detail: "none",
      duration_ms: 5,
      request_body: { a: 1 },
      response_body: { b: 2 },
    },
  }),
  notify: () => ({
    body: { message: "hello", attachments: [{ uri: "workspace:/a", name: "a", mimeType: "text/plain", size: 1 }] },
  }),
  uploadFiles: () => ({ body: fileForm() }),
  deleteUploads: () => ({ query: { before_ts: "2020-01-31T09:00:00Z" } }),
  downloadFile: (ids) => ({ query: { path: ids.file } }),
  commitMemory: () => ({ body: { content: "A fact", scope: "GLOBAL", namespace: "facts" } }),
  deleteMemory: (ids) => ({ params: { memoryId: ids.memory } }),
  getValue: storedValue,
  setValue: () => ({ body: { key: "count", value: { n: 1 }, ttl_seconds: 3600 } }),
  deleteValue: storedValue,
  requestApproval: () => ({ body: { action: "Deploy", reason: "Ready", task_id: "1", context: { n: 1 } } }),
  getApproval: (ids) => ({ params: { approvalId: ids.approval } }),
  decideApproval: (ids) => ({
    params: { approvalId: ids.approval },
    once: true,
    body: { decision: "approved", decided_by: "Ada" },
  }),
  createSchedule: () => ({ body: schedule }),
  updateSchedule: (ids) => ({ ...ofSchedule(ids), body: schedule }),
  deleteSchedule: ofSchedule,
  runSchedule: ofSchedule,
  followUpSchedule: (ids) => ({ ...ofSchedule(ids), once: true, body: { delay_secs: 86_400, prompt: "Again" } }),
  getScheduleHistory: ofSchedule,
  applyFleet: () => ({
    body: { fleet: { name: "Team", workspaces: [{ name: "New" }] }, dry_run: true, prune: true, force: true },
  }),
  importOrg: () => ({
    body: {
      template: {
        name: "Team",
        required_env: ["ORG_KEY"],
        workspaces: [
          {
            id: "new",
            name: "New",
            model: "small",
            system_prompt: "Lead",
            config: { key: 1 },
            initial_memories: [{ content: "A fact" }],
            schedules: [{ id: "report", interval_secs: 86_400, prompt: "Go", enabled: false }],
          },
        ],
      },
      force: true,
    },
  }),
  importTemplate: () => ({ body: { name: randomUUID(), files: { "config.yaml": "tier: 1" } } }),
  deleteTemplate: () => ({ params: { template: "seeded" } }),
  importBundle: () => ({
    body: {
      name: "New",
      tools: ["search"],
      skills: [{ id: "a", files: { "SKILL.md": "A" } }],
      agent_card: { name: "Card" },
      sub_workspaces: [],
    },
  }),
  publishPlugin: () => ({ body: NEW_PLUGIN }),
  getPlugin: ofPlugin,
  removePlugin: ofPlugin,
  checkPluginCompatibility: () => ({ query: { runtime: "crewai" } }),
  installPlugin: () => ({ body: { source: "local://seeded" } }),
  uninstallPlugin: ofPlugin,
  downloadPlugin: ofPlugin,
  patchConfig: () => ({ body: { model: { name: "small" } } }),
  replaceFiles: () => ({ body: { files: { "notes.md": PRIVATE_TEXT } } }),
  readFile: () => file,
  writeFile: () => ({ ...file, body: { content: PRIVATE_TEXT } }),
  deleteFile: () => file,
  setSecret: secret("SET_KEY"),
  putSecret: secret("PUT_KEY"),
  deleteSecret: () => ({ params: { key: "OWN_KEY" } }),
  setOrgSecret: secret("NEW_ORG_KEY"),
  putOrgSecret: secret("NEW_ORG_KEY"),
  deleteOrgSecret: orgSecret,
  setOrgSecretAlias: secret("NEW_ORG_KEY"),
  putOrgSecretAlias: secret("NEW_ORG_KEY"),
  deleteOrgSecretAlias: orgSecret,
  setModel: () => ({ body: { model: "large" } }),
  createWorkspaceToken: () => ({ body: { expires_in_secs: 3600 } }),
  revokeWorkspaceToken: (ids) => ({ params: { tokenId: ids.workspaceToken } }),
  createOrgToken: (ids) => ({
    body: { name: "CI", scope: "caller", workspace_ids: [ids.workspace], expires_in_secs: 3600 },
  }),
  revokeOrgToken: (ids) => ({ params: { tokenId: ids.orgToken } }),
  createOrgWebhook: (_ids, client) => ({ body: alertWebhook(client, "Pager") }),
  updateOrgWebhook: (ids, client) => ({
    ...ofOrgWebhook(ids),
    body: { ...alertWebhook(client, PRIVATE_TEXT), enabled: true },
  }),
  deleteOrgWebhook: ofOrgWebhook,
  rotateOrgWebhook: (ids) => ({ ...ofOrgWebhook(ids), body: { overlap_secs: 60 } }),
  testOrgWebhook: ofOrgWebhook,
  listAlertDeliveries: ofOrgWebhook,
  // Its tries go on in the background, so it gets an org that no other test looks at.
  retryAlertDelivery: (ids) => ({ params: { webhookId: ids.orgWebhook, deliveryId: ids.alertDelivery }, once: true }),
  setPingBudget: () => ({ body: { enabled: false, capacity: 100, refill_secs: 60 } }),
  createToolServer: (_ids, client) => ({ body: { name: `s${randomUUID().slice(0, 8)}`, ...toolServer(client) } }),
  getToolServer: ofToolServer,
  updateToolServer: (ids, client) => ({ ...ofToolServer(ids), body: toolServer(client) }),
  deleteToolServer: ofToolServer,
  listServerTools: ofToolServer,
  setToolPolicy: () => ({ body: toolPolicy }),
  callTool: () => ({ body: { name: "seeded__echo", arguments: { text: "hi" }, wait_secs: 0 } }),
  callMcp: () => ({ body: { jsonrpc: "2.0", id: 1, method: "ping", params: {} } }),
  createOrg: () => ({ body: { name: "New org" } }),
  deleteOrg: (ids) => ({ params: { orgId: ids.org } }),
  signIn: (_ids, client) => ({ body: { token: client.token ?? "none" } }),
  savePositions: (ids) => ({ body: { positions: [{ id: ids.workspace, x: 1, y: 2 }] } }),
  saveViewport: () => ({ body: { x: 1, y: 2, zoom: 0.5 } }),
};

/** A valid request to a route, as `client` would make it. Throws for a route that needs a sample and has none. */
export function sampleRequest(route, ids, client) {
  const sample = samples[route.id]?.(ids, client) ?? {};
  const lacks = (what: string) => new Error(`${route.name} needs ${what}: add "${route.id}" to route-samples.ts`);
  if ((route.body || route.readBody || route.upload) && sample.body === undefined) throw lacks("a sample body");
  const known = { id: ids.workspace, ...sample.params };
  const params = {};
  for (const [, name] of route.path.matchAll(/:(\w+)/g)) {
    if (known[name] === undefined) throw lacks(`a value for :${name}`);
    params[name] = known[name];
  }
  return { query: {}, headers: {}, ...sample, params };
}

/** Sends a request, to a socket or an endless stream too. A string in place of `query` goes as it is. */
export async function sendRequest(client, route, { params, query, headers, body }) {
  const search = typeof query === "string" ? query : new URLSearchParams(query).toString();
  const path = route.path.replace(/:(\w+)/g, (_, name) => params[name]) + (search && `?${search}`);
  if (route.status === 101) {
    const opened = await client
      .with(headers)
      .socket(path)
      .catch((error) => error);
    opened.close?.();
    return { status: opened.close ? 101 : opened.status, text: "" };
  }
  const response = await client.with(headers).fetch(route.method, path, body);
  const type = response.headers.get("content-type") ?? "";
  const text = type.includes("event-stream") ? ((await response.body.cancel()) ?? "") : await response.text();
  const parsed = type.includes("json") ? JSON.parse(text) : undefined;
  return { status: response.status, headers: response.headers, text, body: parsed };
}

export const sendSample = (client, route, ids) => sendRequest(client, route, sampleRequest(route, ids, client));

/** The most powerful credential that a route takes, short of the operator's where an org's own will do. */
export function rightfulClient(route, app, { org, agent }) {
  return { operator: app.operator, self: agent }[route.access] ?? org;
}
