import { createHash } from "node:crypto";
import { limits } from "@flotilla/protocol";
import { describe, expect } from "vitest";
import { Agent, Client, message, test } from "../../test/fixtures.ts";
import { storedRows } from "../../test/stored.ts";

const statuses = (answers) => answers.map((answer) => answer.status).sort();

describe("workspace tokens", () => {
  test("an agent rotates its token, and the list shows the live ones newest first", async ({ app, org }) => {
    const agent = await org.newAgent();
    const tokens = `${agent.path}/tokens`;
    const minted = await agent.post(tokens);
    expect(minted.status).toBe(201);
    expect(minted.body).toEqual({
      auth_token: expect.any(String),
      workspace_id: agent.id,
      message: expect.any(String),
    });
    const row = (token, last_used_at) => ({
      id: expect.any(String),
      prefix: token.slice(0, 8),
      created_at: expect.any(String),
      last_used_at,
    });
    const [newer, older] = [row(minted.body.auth_token, null), row(agent.token, expect.any(String))];
    const { body } = await org.get(tokens);
    expect(body).toEqual({ tokens: [newer, older], count: 2 });
    expect((await org.get(`${tokens}?limit=1&offset=1`)).body).toEqual({ tokens: [older], count: 1 });

    const next = new Agent(app.url, minted.body.auth_token, agent.id);
    expect((await next.delete(`${tokens}/${body.tokens[1].id}`)).body).toEqual({ status: "revoked" });
    expect((await next.delete(`${tokens}/${body.tokens[1].id}`)).status).toBe(404);
    expect([(await agent.heartbeat()).status, (await next.heartbeat()).status]).toEqual([401, 200]);
  });

  test("a token is revoked only through its own workspace or org route", async ({ org }) => {
    const [agent, other, orgToken] = await Promise.all([org.newAgent(), org.newAgent(), org.newToken()]);
    const [{ id }] = (await org.get(`${other.path}/tokens`)).body.tokens;
    expect((await agent.delete(`${agent.path}/tokens/${id}`)).status).toBe(404);
    expect((await agent.delete(`${agent.path}/tokens/${orgToken.id}`)).status).toBe(404);
    expect((await org.delete(`/org/tokens/${id}`)).status).toBe(404);
  });

  test("the limit holds under a rush, and revoking all leaves the workspace", async ({ org }) => {
    const agent = await org.newAgent();
    const tokens = `${agent.path}/tokens`;
    const limit = limits.liveTokensPerWorkspace;
    const answers = await Promise.all(Array.from({ length: limit + 1 }, () => agent.post(tokens)));
    expect(statuses(answers)).toEqual([...Array(limit - 1).fill(201), 429, 429]);
    expect((await agent.delete(tokens)).body).toEqual({ status: "revoked", count: limit });
    expect((await agent.post(tokens)).status).toBe(401);
    expect((await org.post(tokens)).status).toBe(201);
  });
});

describe("org tokens", () => {
  test("one is shown once, stored as a hash, and says who made it", async ({ app, org }) => {
    const { status, body } = await org.post("/org/tokens", { name: "CI" });
    expect(status).toBe(200);
    const token = body.auth_token;
    expect(token).toMatch(/^\w[\w-]{42}$/);
    expect(body).toMatchObject({ prefix: token.slice(0, 8), name: "CI", scope: "admin", warning: expect.any(String) });
    const stored = JSON.stringify(await storedRows(app, org.id));
    expect(stored).toContain(createHash("sha256").update(token).digest("hex"));
    expect(stored).not.toContain(token);

    const listed = await org.get("/org/tokens");
    expect(listed.text).not.toContain(token);
    expect(listed.body).toMatchObject({
      count: 2,
      tokens: [
        { id: body.id, name: "CI", org_id: org.id, created_by: `org-token:${org.token.slice(0, 8)}` },
        { created_by: "admin-token", last_used_at: expect.any(String) },
      ],
    });
    expect((await org.delete(`/org/tokens/${body.id}`)).body).toEqual({ revoked: body.id });
    expect((await org.delete(`/org/tokens/${body.id}`)).status).toBe(404);
    expect((await org.get("/org/tokens")).body.count).toBe(1);
  });

  test("ten an hour, revoked ones included", async ({ app, org }) => {
    const answers = await Promise.all(Array.from({ length: 11 }, () => org.post("/org/tokens")));
    expect(statuses(answers)).toEqual([...Array(10).fill(200), 429]);
    await org.delete(`/org/tokens/${answers.find((answer) => answer.status === 200).body.id}`);
    const refused = await org.post("/org/tokens");
    expect(refused.body.retry_after).toBeGreaterThan(3500);
    expect(refused.headers.get("retry-after")).toBe(String(refused.body.retry_after));

    await app.sql`update orgs set created_at = created_at - interval '1 hour' where id = ${org.id}`;
    await app.sql`update tokens set created_at = created_at - interval '1 hour' where org_id = ${org.id}`;
    expect((await org.post("/org/tokens")).status).toBe(200);
  });

  test("workspace_ids belongs to a caller, and names live workspaces of the org", async ({ app, org }) => {
    const [agent, foreign] = [await org.newAgent(), await (await app.newOrg()).newAgent()];
    for (const body of [
      { scope: "caller" },
      { scope: "caller", workspace_ids: [agent.id, foreign.id] },
      { scope: "viewer", workspace_ids: [agent.id] },
    ]) {
      expect(await org.post("/org/tokens", body)).toMatchObject({ status: 400, body: { field: "workspace_ids" } });
    }
    for (const scope of ["operator", "workspace"]) {
      expect((await org.post("/org/tokens", { scope })).body.field).toBe("scope");
    }
  });

  test("a caller cannot pose as a workspace, or name another target in the body", async ({ org }) => {
    const [agent, other] = [await org.newAgent(), await org.newAgent()];
    const caller = await org.newToken({ scope: "caller", workspace_ids: [agent.id] });
    const posing = caller.with({ "X-Workspace-ID": other.id });
    expect((await posing.post(`${agent.path}/a2a`, message("hello"))).status).toBe(403);
    const envelope = message("hello");
    envelope.params.metadata = { target_id: other.id };
    expect((await caller.post("/a2a", envelope)).status).toBe(403);
  });
});

describe("expiry", () => {
  test("no way of getting a token outlives the credential that asked", async ({ app, org }) => {
    const { body: made } = await org.post("/org/tokens", { expires_in_secs: 600 });
    expect(Date.parse(made.expires_at) - Date.now()).toBeLessThanOrEqual(600_000);
    expect(Date.parse(made.expires_at) - Date.now()).toBeGreaterThan(500_000);
    const brief = new Client(app.url, made.auth_token);
    const create = async (fields) => (await brief.post("/workspaces", { name: "A", external: true, ...fields })).body;
    const { id, connection } = await create();
    const agent = new Agent(app.url, connection.auth_token, id);
    const open = await create({ open_enrollment: true });

    const answers = [
      await brief.post("/org/tokens"),
      await brief.post("/org/tokens", { expires_in_secs: 86_400 }),
      await brief.post(`${agent.path}/tokens`),
      await brief.post("/registry/register", { id, agent_card: {} }),
      await agent.post(`${agent.path}/tokens`, { expires_in_secs: 86_400 }),
      await app.anonymous.post("/registry/register", { id: open.id, agent_card: {} }),
    ];
    expect(answers.map(({ body }) => body.expires_at)).toEqual(Array(6).fill(made.expires_at));
    const shorter = (await brief.post("/org/tokens", { expires_in_secs: 5 })).body;
    expect(Date.parse(shorter.expires_at)).toBeLessThan(Date.parse(made.expires_at));
  });

  test("an expired token is refused, and leaves the list", async ({ app, org }) => {
    const agent = await org.newAgent();
    await app.sql`update tokens set expires_at = now() where workspace_id = ${agent.id}`;
    expect((await agent.heartbeat()).status).toBe(401);
    expect((await org.get(`${agent.path}/tokens`)).body.count).toBe(0);
  });
});
