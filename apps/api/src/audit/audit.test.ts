import { pino } from "pino";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { noNetwork } from "../../test/no-network.ts";
import {
  allRoutes,
  rightfulClient,
  SECRET_VALUE,
  sampleRequest,
  seedOrg,
  sendSample,
} from "../../test/route-samples.ts";

// The sample of an apply is a dry run.
const CHANGES_NOTHING = ["checkAccess", "signIn", "signOut", "applyFleet"];
const WITHOUT_A_TOKEN = ["callInboundWebhook"];
const AN_AGENTS_OWN_WORK = [
  "receiveMessages",
  "reportProgress",
  "replyToTask",
  "ackTask",
  "releaseTask",
  "callMcp",
  "callTool",
];
const READS_VALUES = ["readSecretValues", "exportFleet", "exportBundle"];

test("on every route an admin's change is audited once, and no credential reaches audit or log", async ({ start }) => {
  const lines = [];
  const logger = pino({ level: "trace" }, { write: (line) => lines.push(line) });
  const app = await start({ network: noNetwork, logger });
  const reading = await seedOrg(app);
  const hidden = [SECRET_VALUE, app.operator.token];

  for (const route of allRoutes) {
    const { prepare, once } = sampleRequest(route, reading.ids, reading.org);
    const world = route.method === "DELETE" || prepare || once ? await seedOrg(app) : reading;
    const client = rightfulClient(route, app, world);
    await sampleRequest(route, world.ids, client).prepare?.(world);
    const answer = await sendSample(client, route, world.ids);
    expect(answer.status, route.name).toBe(route.status ?? 200);
    hidden.push(world.org.token, world.agent.token, ...(answer.text.match(/(?<=_token":")[\w-]{43}/g) ?? []));
    if (route.status === 101) continue;

    const entries =
      await app.sql`select action from audit_log where request_id = ${answer.headers.get("x-request-id")}`;
    const due =
      route.method === "GET"
        ? READS_VALUES.includes(route.id)
        : ![...CHANGES_NOTHING, ...WITHOUT_A_TOKEN, ...AN_AGENTS_OWN_WORK].includes(route.id);
    expect([...entries], route.name).toEqual(due ? [{ action: route.id }] : []);
  }

  // A token in the wrong place is the usual way into a log.
  const { org, agent } = reading;
  await org.get(`/workspaces/${agent.token}?token=${org.token}`);
  await org.delete(`/org/tokens/${org.token}`);
  await org.get(`/${org.token}`);
  await org.put("/settings/secrets", `{"key":"KEY","value":"${SECRET_VALUE}`);
  const written = lines.join("") + JSON.stringify(await app.sql`select * from audit_log`);
  expect(lines.length).toBeGreaterThan(allRoutes.length);
  expect(hidden.filter((text) => written.includes(text))).toEqual([]);
});

test("an entry says who did what to which workspace", async ({ app, org }) => {
  const agent = await org.newAgent({ name: "Scout", secrets: { KEY: "value" } });
  const paused = await app.operator.with({ "X-Molecule-Org-Id": org.id }).post(`${agent.path}/pause`);
  await agent.get(`${agent.path}/secrets`);
  const { body } = await org.get("/org/audit");
  expect(body).toMatchObject([
    { actor: `workspace:${agent.id}`, action: "listSecrets", details: { keys: ["KEY"] } },
    { actor: "admin-token", via: "token", method: "POST", path: `${agent.path}/pause` },
    { actor: `org-token:${org.token.slice(0, 8)}`, details: { name: "Scout", secret_keys: ["KEY"] } },
  ]);
  expect(body.map((entry) => entry.workspace_id)).toEqual(Array(3).fill(agent.id));
  expect(body[1].request_id).toBe(paused.headers.get("x-request-id"));
});

test("refusals and an agent's own work leave no entry, and reading the model does", async ({ org }) => {
  const agent = await org.newAgent();
  await org.patch(agent.path, { parent_id: agent.id });
  await org.post(`${agent.path}/resume`);
  await agent.register();
  await agent.heartbeat();
  await agent.put(`${agent.path}/model`, { model: "large" });
  await org.get(`${agent.path}/model`);
  expect((await org.get("/org/audit")).body.map((entry) => entry.action)).toEqual(["getModel", "createWorkspace"]);
});

test("the log pages and filters, and outlives a purge", async ({ org }) => {
  const [first, second] = [await org.newAgent(), await org.newAgent()];
  await org.delete(`${first.path}?purge=true`);
  const list = async (query) => (await org.get(`/org/audit?${query}`)).body;
  const all = await list("");
  expect(all.map((entry) => entry.workspace_id)).toEqual([first.id, second.id, first.id]);
  expect(await list(`limit=1&before=${all[0].id}`)).toEqual([all[1]]);
  expect(await list(`workspace_id=${first.id}`)).toEqual([all[0], all[2]]);
  expect(await list("action=removeWorkspace")).toEqual([all[0]]);
  expect((await list(`before=${crypto.randomUUID()}`)).field).toBe("before");
});

test("when the entry cannot be written, the change is undone and no value is read", async ({ start }) => {
  const app = await start({ logger: pino({ enabled: false }) });
  const org = await app.newOrg();
  const agent = await org.newAgent({ name: "Before", secrets: { KEY: SECRET_VALUE } });
  await app.sql`alter table audit_log add check (false) not valid`;
  expect((await org.patch(agent.path, { name: "After" })).status).toBe(500);
  expect((await org.get(agent.path)).body.name).toBe("Before");
  const read = await agent.get(`${agent.path}/secrets/values`);
  expect(read.status).toBe(500);
  expect(read.text).not.toContain(SECRET_VALUE);
});
