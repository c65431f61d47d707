import { afterAll, describe, expect, test } from "vitest";
import { startApp } from "../../test/app.ts";
import { Client } from "../../test/client.ts";
import { noNetwork } from "../../test/no-network.ts";
import {
  allRoutes,
  PRIVATE_TEXT,
  SECRET_VALUE,
  sampleRequest,
  seedOrg,
  sendSample,
  unknownIds,
} from "../../test/route-samples.ts";
import { storedRows } from "../../test/stored.ts";

// The policy, stated without the server's own access rules. A route that no list names is closed to all but admins
// and, for a read, viewers; under a workspace's path, that workspace may use it too.
const OPEN = [
  "GET /health",
  "GET /ready",
  "GET /openapi.json",
  "GET /docs",
  "GET /.well-known/jwks.json",
  "POST /auth/session",
  "GET /auth/session",
  "DELETE /auth/session",
];
const WEBHOOK = "POST /hooks/:webhookId";
const OPERATOR_ONLY = ["GET /orgs", "POST /orgs", "DELETE /orgs/:orgId", "GET /metrics"];
const SELF_ONLY = [
  "POST /workspaces/:id/mcp",
  "POST /workspaces/:id/tools/call",
  "GET /workspaces/:id/secrets/values",
  "POST /workspaces/:id/inbox/receive",
  "POST /workspaces/:id/inbox/:taskId/progress",
  "POST /workspaces/:id/inbox/:taskId/reply",
  "POST /workspaces/:id/inbox/:taskId/ack",
  "POST /workspaces/:id/inbox/:taskId/release",
];
const DOORS = ["POST /workspaces/:id/a2a", "POST /a2a", "POST /a2a/:id/", "GET /a2a/:id/.well-known/agent-card.json"];
const PLUGIN_REGISTRY = ["GET /plugins", "GET /plugins/sources", "GET /plugins/:name"];
const FOR_ANY_AGENT = [...DOORS, ...PLUGIN_REGISTRY, "GET /registry/discover/:id", "GET /ws"];
const CONFINES_AN_AGENT = [
  "DELETE /workspaces/:id",
  "POST /workspaces/:id/pause",
  "POST /workspaces/:id/resume",
  "PATCH /workspaces/:id/budget",
  "PATCH /workspaces/:id/ping-budget",
  "PUT /workspaces/:id/tool-policy",
  "GET /workspaces/:id/webhooks",
  "POST /workspaces/:id/webhooks",
  "PATCH /workspaces/:id/webhooks/:webhookId",
  "DELETE /workspaces/:id/webhooks/:webhookId",
  "POST /workspaces/:id/webhooks/:webhookId/rotate",
  "POST /workspaces/:id/webhooks/:webhookId/test",
  "GET /workspaces/:id/webhooks/:webhookId/deliveries",
  "POST /workspaces/:id/approvals/:approvalId/decide",
];
// It confines an agent too, but the route takes its token and a rule then stops it.
const PATCH_CONFIG = "PATCH /workspaces/:id/config";
// An export holds each workspace's model, which is one of its secrets.
const EXPORTS = ["GET /org/export", "GET /bundles/export/:id"];
const SHOWS_CREDENTIALS = [
  ...EXPORTS,
  "GET /workspaces/:id/tokens",
  "GET /org/tokens",
  "GET /workspaces/:id/model",
  ...SELF_ONLY,
];
const SENDS_CREDENTIALS = ["GET /org/tool-servers/:server/tools", "GET /workspaces/:id/tools"];

const isAboutOneAgent = ({ path }) => /^\/(?:workspaces\/:id|registry)\b/.test(path);
const outOfScope = ({ name }) => (SELF_ONLY.includes(name) ? 401 : 403);
const ALLOWED = "allowed";

const policy = {
  "no token": () => 401,
  "an unknown token": () => 401,
  "a revoked admin token": () => 401,
  "an expired admin token": () => 401,
  "its own revoked token": () => 401,
  "a sibling": ({ name }) => (FOR_ANY_AGENT.includes(name) ? ALLOWED : 401),
  "the agent itself"(route) {
    if (route.name === PATCH_CONFIG) return 403;
    return FOR_ANY_AGENT.includes(route.name) || (isAboutOneAgent(route) && !CONFINES_AN_AGENT.includes(route.name))
      ? ALLOWED
      : 401;
  },
  "a viewer": (route) =>
    route.method === "GET" && ![...SHOWS_CREDENTIALS, ...SENDS_CREDENTIALS, ...OPERATOR_ONLY].includes(route.name)
      ? ALLOWED
      : outOfScope(route),
  "its caller": (route) => (DOORS.includes(route.name) ? ALLOWED : outOfScope(route)),
  "another agent's caller": outOfScope,
  "a runner": outOfScope,
  "an admin": (route) => ([...SELF_ONLY, ...OPERATOR_ONLY].includes(route.name) ? outOfScope(route) : ALLOWED),
  "the operator": ({ name }) => (SELF_ONLY.includes(name) ? 401 : ALLOWED),
};

const app = await startApp({ network: noNetwork, offlineAfterSecs: 86_400 });
afterAll(() => app.close());

const credentials = {
  "no token": () => app.anonymous,
  "an unknown token": () => new Client(app.url, "x".repeat(43)),
  async "a revoked admin token"({ org }) {
    const token = await org.newToken();
    await token.delete(`/org/tokens/${token.id}`);
    return token;
  },
  async "an expired admin token"({ org }) {
    const token = await org.newToken();
    await app.sql`update tokens set expires_at = now() where id = ${token.id}`;
    return token;
  },
  async "its own revoked token"({ agent }) {
    const token = new Client(app.url, (await agent.post(`${agent.path}/tokens`)).body.auth_token);
    await token.delete(`${agent.path}/tokens/${(await token.get(`${agent.path}/tokens`)).body.tokens[0].id}`);
    return token;
  },
  "a sibling": ({ org }) => org.newAgent(),
  "the agent itself": ({ agent }) => agent,
  "a viewer": ({ org }) => org.newToken({ scope: "viewer" }),
  "its caller": ({ org, agent }) => org.newToken({ scope: "caller", workspace_ids: [agent.id] }),
  "another agent's caller": async ({ org }) =>
    org.newToken({ scope: "caller", workspace_ids: [(await org.newAgent()).id] }),
  "a runner": ({ org }) => org.newToken({ scope: "runner" }),
  "an admin": ({ org }) => org,
  "the operator": ({ org }) => app.operator.with({ "X-Molecule-Org-Id": org.id }),
};

const shared = { ...(await seedOrg(app)), clients: {} };
for (const [who, make] of Object.entries(credentials)) shared.clients[who] = await make(shared);
const otherOrg = await app.newOrg();
const stranger = { org: otherOrg, agent: await otherOrg.newAgent() };

test("the policy names only routes that exist", () => {
  const named = [OPEN, OPERATOR_ONLY, FOR_ANY_AGENT, CONFINES_AN_AGENT, SHOWS_CREDENTIALS].flat();
  expect(allRoutes.map((route) => route.name)).toEqual(expect.arrayContaining(named));
});

test("a new route without a sample fails loudly", () => {
  const route = { id: "fresh", name: "POST /things/:thingId", path: "/things/:thingId" };
  expect(() => sampleRequest(route, shared.ids)).toThrow("needs a value for :thingId");
  expect(() => sampleRequest({ ...route, body: {} }, shared.ids)).toThrow("needs a sample body");
});

test.for(OPEN)("%s needs no token, and shows nothing of an org", async (name) => {
  const route = allRoutes.find((each) => each.name === name);
  const answer = await sendSample(app.anonymous, route, shared.ids);
  if (route.id === "signIn") expect(answer.body.error).toBe("that token is unknown, revoked or expired");
  else expect(answer.status).toBe(200);
  expect(answer.text).not.toContain(PRIVATE_TEXT);
});

test(`${WEBHOOK} takes its own secret, and no token`, async () => {
  const route = allRoutes.find((each) => each.name === WEBHOOK);
  const before = await storedRows(app, shared.org.id);
  for (const [who, client] of Object.entries({ ...shared.clients, ...stranger }))
    expect((await client.post(`/hooks/${shared.ids.inboundWebhook}`, {})).status, who).toBe(401);
  expect((await new Client(app.url, shared.ids.inboundSecret).get(shared.agent.path)).status).toBe(401);
  expect(await storedRows(app, shared.org.id)).toEqual(before);
  expect((await sendSample(app.anonymous, route, shared.ids)).status).toBe(202);
});

describe.for(allRoutes.filter((route) => ![...OPEN, WEBHOOK].includes(route.name)))("$name", (route) => {
  const everyone = Object.keys(policy);
  const allowed = everyone.filter((who) => policy[who](route) === ALLOWED);
  const refused = everyone.filter((who) => !allowed.includes(who));

  test("refuses those whom the policy refuses, and changes nothing", async () => {
    const before = await storedRows(app, shared.org.id);
    for (const who of refused) {
      const answer = await sendSample(shared.clients[who], route, shared.ids);
      expect(answer.status, `${who}: ${answer.text}`).toBe(policy[who](route));
      expect(answer.text).not.toContain(PRIVATE_TEXT);
    }
    expect(await storedRows(app, shared.org.id)).toEqual(before);
  });

  test("treats the org as unknown to another org's admin and agent", async () => {
    const before = await storedRows(app, shared.org.id);
    const unknown = unknownIds(shared.ids);
    for (const client of [stranger.org, stranger.agent]) {
      const outcome = async (ids) => {
        const { status, text, headers } = await sendSample(client, route, ids);
        for (const hidden of [PRIVATE_TEXT, SECRET_VALUE, ...Object.values(shared.ids)])
          expect(text).not.toContain(hidden);
        // What a client creates in its own org has a new id each time.
        if (status === 201) return { status };
        return { status, text: text.replaceAll(headers?.get("x-request-id"), "") };
      };
      expect(await outcome(shared.ids)).toEqual(await outcome(unknown));
    }
    if (!OPERATOR_ONLY.includes(route.name)) {
      const posing = stranger.org.with({ "X-Molecule-Org-Id": shared.org.id });
      expect((await sendSample(posing, route, shared.ids)).status).toBe(404);
    }
    expect(await storedRows(app, shared.org.id)).toEqual(before);
  });

  test("serves those whom the policy allows", async () => {
    expect(allowed).not.toEqual([]);
    let world = shared;
    for (const who of allowed) {
      // A removal or a change of state succeeds only once, so each needs an org of its own.
      const { prepare, once } = sampleRequest(route, shared.ids, shared.org);
      if (route.method === "DELETE" || prepare || once) world = await seedOrg(app);
      await prepare?.(world);
      const client = world.clients?.[who] ?? (await credentials[who](world));
      const answer = await sendSample(client, route, world.ids);
      expect(answer.status, `${who}: ${answer.text}`).toBe(route.status ?? 200);
      if (who !== "the agent itself") expect(answer.text, who).not.toContain(SECRET_VALUE);
    }
  });
});

test("another org's socket hears nothing of the org", async () => {
  const sockets = await Promise.all([stranger.org.socket("/ws?follow=workspaces"), stranger.agent.socket()]);
  const own = await shared.org.socket();
  const newcomer = await shared.org.newAgent();
  await own.next("WORKSPACE_AWAITING_AGENT", newcomer.id);
  await stranger.agent.register();
  for (const socket of sockets) {
    await socket.next("WORKSPACE_ONLINE", stranger.agent.id);
    expect(new Set(socket.frames.map((frame) => frame.workspace_id))).toEqual(new Set([stranger.agent.id]));
  }
});
