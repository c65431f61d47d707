import { describe, expect } from "vitest";
import { startApp } from "../../test/app.ts";
import { Agent, test as base, Client, message } from "../../test/fixtures.ts";
import { noNetwork } from "../../test/no-network.ts";
import { statusOf, storedRows } from "../../test/stored.ts";

const test = base.extend({
  app: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const app = await startApp({ network: noNetwork, allowPrivateUrls: false, offlineAfterSecs: 86_400 });
      await use(app);
      await app.close();
    },
    { scope: "file" },
  ],
});

const AGENT_URL = "https://agent.invalid/a2a";
const registerAs = (client, { id }, fields = {}) =>
  client.post("/registry/register", { id, agent_card: { name: "Card" }, ...fields });

describe("with a credential", () => {
  test("the agent itself goes online with its card, and gets no token", async ({ org }) => {
    const agent = await org.newAgent();
    const agent_card = { name: "Scout", skills: [{ id: "search" }] };
    expect((await agent.register({ agent_card, url: AGENT_URL })).body).toEqual({
      status: "registered",
      delivery_mode: "push",
      workspace_id: agent.id,
      org_id: org.id,
      expires_at: null,
    });
    expect((await org.get(agent.path)).body).toMatchObject({ status: "online", url: AGENT_URL, agent_card });
    expect((await org.get(`/events/${agent.id}`)).body[0]).toMatchObject({
      event_type: "WORKSPACE_ONLINE",
      payload: { url: AGENT_URL, agent_card },
    });
  });

  test("an admin gets a token the first time, and again only once none is live", async ({ app, org }) => {
    const agent = await org.newAgent();
    const first = (await registerAs(org, agent)).body.auth_token;
    expect((await new Agent(app.url, first, agent.id).heartbeat()).status).toBe(200);
    expect((await registerAs(org, agent, { url: AGENT_URL })).body).not.toHaveProperty("auth_token");
    expect((await org.get(agent.path)).body.url).toBe(AGENT_URL);
    await org.delete(`${agent.path}/tokens`);
    expect((await registerAs(org, agent)).body.auth_token).toEqual(expect.any(String));
  });

  test("it never creates or revives a workspace", async ({ app, org }) => {
    const removed = await org.newAgent({ open_enrollment: true });
    await org.delete(removed.path);
    for (const workspace of [removed, { id: crypto.randomUUID() }]) {
      expect((await registerAs(org, workspace)).status).toBe(404);
      expect((await registerAs(app.anonymous, workspace)).status).toBe(401);
    }
    expect((await org.get("/workspaces")).body).toEqual([]);
  });

  test.for([
    [{}, "poll", ""],
    [{ url: "" }, "poll", ""],
    [{ url: "remote://no-inbound" }, "poll", ""],
    [{ url: "http://other.invalid:9000" }, "push", "http://other.invalid:9000"],
    [{ url: AGENT_URL, delivery_mode: "poll" }, "poll", AGENT_URL],
  ])("%j sets the mode and replaces the URL", async ([fields, delivery_mode, url], { org }) => {
    const agent = await org.newAgent({ url: AGENT_URL });
    expect((await agent.register(fields)).body.delivery_mode).toBe(delivery_mode);
    expect((await org.get(agent.path)).body).toMatchObject({ delivery_mode, url });
  });

  test("push needs a URL, and the card is an object of bounded size", async ({ org }) => {
    const agent = await org.newAgent();
    expect((await agent.register({ delivery_mode: "push", url: "remote://no-inbound" })).body.field).toBe("url");
    for (const agent_card of [undefined, null, [], "card", { text: "x".repeat(256 * 1024) }]) {
      expect(await agent.register({ agent_card })).toMatchObject({ status: 400, body: { field: "agent_card" } });
    }
    expect(await statusOf(org, agent)).toBe("awaiting_agent");
  });

  test("update-card replaces only the card, with what Postgres cannot store mended", async ({ org }) => {
    const agent = await org.newAgent();
    const sent = { "k\0": "half \ud83d, whole 😀, typed \\u0000" };
    const agent_card = { "k\uFFFD": "half \uFFFD, whole 😀, typed \\u0000" };
    const answer = await agent.post("/registry/update-card", { workspace_id: agent.id, agent_card: sent });
    expect(answer.body).toEqual({ status: "updated" });
    expect((await org.get(agent.path)).body).toMatchObject({ status: "awaiting_agent", agent_card });
    expect((await org.get(`/events/${agent.id}`)).body[0]).toMatchObject({
      event_type: "AGENT_CARD_UPDATED",
      payload: { agent_card },
    });
  });
});

describe("URLs", () => {
  const PRIVATE = ["127.0.0.1", "2130706433", "0x7f.1", "[::1]", "[::ffff:10.0.0.1]", "192.168.1.5", "[fd12::1]"];
  const NEVER = ["169.254.169.254", "[fe80::1]", "100.64.0.1", "224.0.0.1", "0.0.0.0", "[fd00:ec2::254]"];
  const MALFORMED = ["agent.invalid", "ftp://agent.invalid", "http://", "http://a b", "https://u:p@agent.invalid"];
  const urlsOf = (hosts) => hosts.map((host) => `http://${host}:8000/`);

  async function expectStatuses(org, urls, [onCreate, onRegister]) {
    const agent = await org.newAgent();
    for (const url of urls) {
      const created = await org.post("/workspaces", { name: "Agent", external: true, url });
      const registered = await agent.register({ url });
      expect([created.status, registered.status], url).toEqual([onCreate, onRegister]);
      if (onCreate === 400) expect([created.body.field, registered.body.field]).toEqual(["url", "url"]);
    }
  }

  test("create and register refuse the same ones, and leave a name to be checked at delivery", async ({ org }) => {
    await expectStatuses(org, [...MALFORMED, ...urlsOf(PRIVATE), ...urlsOf(NEVER)], [400, 400]);
    await expectStatuses(org, [AGENT_URL, "http://203.0.113.7/"], [201, 200]);
  });

  test("allowing private ones does not allow the rest", async ({ start }) => {
    const org = await (await start({ network: noNetwork, allowPrivateUrls: true })).newOrg();
    await expectStatuses(org, urlsOf(PRIVATE), [201, 200]);
    await expectStatuses(org, urlsOf(NEVER), [400, 400]);
  });
});

describe("with no credential", () => {
  test("an open workspace is claimed once, and its unused token ends", async ({ app, org }) => {
    const agent = await org.newAgent({ open_enrollment: true });
    const answers = await Promise.all(Array.from({ length: 5 }, () => registerAs(app.anonymous, agent)));
    const claims = answers.map(({ body }) => body).filter((body) => body.auth_token);
    expect(claims).toMatchObject([{ status: "registered", workspace_id: agent.id, org_id: org.id }]);
    expect((await agent.heartbeat()).status).toBe(401);
    expect((await new Agent(app.url, claims[0].auth_token, agent.id).heartbeat()).status).toBe(200);
  });

  test("a refused attempt does not use up the enrolment", async ({ app, org }) => {
    const agent = await org.newAgent({ open_enrollment: true });
    expect((await registerAs(app.anonymous, agent, { url: "ftp://agent.invalid" })).status).toBe(400);
    expect((await registerAs(new Client(app.url, "wrong"), agent)).status).toBe(401);
    expect((await registerAs(app.anonymous.with({ "X-Molecule-Org-Id": crypto.randomUUID() }), agent)).status).toBe(
      401,
    );
    expect((await registerAs(app.anonymous, agent)).body.auth_token).toEqual(expect.any(String));
  });

  test.for(
    Object.entries({
      "15 minutes have passed": ({ app, agent }) =>
        app.sql`update workspaces set enrollment_open_until = enrollment_open_until - interval '15 minutes' where id = ${agent.id}`,
      "its token was presented": ({ agent }) => agent.get(agent.path),
      "a token was minted": ({ org, agent }) => org.post(`${agent.path}/tokens`),
      "its tokens were revoked": ({ org, agent }) => org.delete(`${agent.path}/tokens`),
      "an admin registered it": ({ org, agent }) => registerAs(org, agent),
    }),
  )("enrolment is closed once %s", async ([, close], { app, org }) => {
    const agent = await org.newAgent({ open_enrollment: true });
    await close({ app, org, agent });
    const { status, body } = await registerAs(app.anonymous, agent, { url: AGENT_URL });
    expect(status).toBe(401);
    expect(body.error).toMatch(/token.*open_enrollment/);
  });

  test("a repeat at the same address is answered, and changes nothing", async ({ app, org }) => {
    const agent = await org.newAgent({ url: AGENT_URL });
    expect((await registerAs(app.anonymous, agent, {})).body).toMatchObject({
      applied: false,
      hint: expect.stringMatching(/token.*open_enrollment/),
    });
    await agent.register({ url: AGENT_URL });
    const before = await storedRows(app, org.id);
    for (const url of [undefined, "", "remote://no-inbound", AGENT_URL]) {
      expect((await registerAs(app.anonymous, agent, { url })).body).toEqual({ status: "registered", applied: false });
    }
    expect((await registerAs(app.anonymous, agent, { url: "https://other.invalid" })).status).toBe(401);
    expect(await storedRows(app, org.id)).toEqual(before);
    await org.delete(`${agent.path}/tokens`);
    expect((await registerAs(app.anonymous, agent)).status).toBe(401);
  });

  test("until it is claimed, no agent or viewer is shown its id", async ({ app, org }) => {
    const [peer, viewer] = await Promise.all([org.newAgent(), org.newToken({ scope: "viewer" })]);
    const sockets = await Promise.all([peer.socket(), viewer.socket("/ws?follow=workspaces")]);
    const open = await org.newAgent({ open_enrollment: true });
    const child = await org.newAgent({ parent_id: open.id });
    await org.patch(open.path, { name: "Renamed" });
    await org.post(`/a2a?target_id=${open.id}`, message("waiting for you"));
    await org.with({ "X-Workspace-ID": open.id }).post(`${peer.path}/a2a`, message("from the open one"));
    await child.heartbeat();
    await peer.register();

    const seen = async () => {
      const reads = [
        ...[peer, child].flatMap((agent) => [
          agent.get(agent.path),
          agent.get(`/registry/${agent.id}/peers`),
          agent.get(`${agent.path}/activity`),
        ]),
        ...["/workspaces", "/events", "/org/audit", child.path, `/registry/${peer.id}/peers`].map(viewer.get),
      ];
      const answers = await Promise.all(reads);
      expect(answers.map((answer) => answer.status)).toEqual(answers.map(() => 200));
      return answers.map((answer) => answer.text).join("\n");
    };
    expect(await seen()).not.toContain(open.id);
    for (const socket of sockets) {
      await socket.next("WORKSPACE_ONLINE", peer.id);
      expect(JSON.stringify(socket.frames)).not.toContain(open.id);
    }
    expect((await org.get(`/registry/${peer.id}/peers`)).text).toContain(open.id);

    await registerAs(app.anonymous, open);
    expect(await seen()).toContain(open.id);
    for (const socket of sockets) await socket.next("WORKSPACE_ONLINE", open.id);
  });
});
