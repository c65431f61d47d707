import { socketCloseCodes } from "@flotilla/protocol";
import { expect } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { test } from "../../test/fixtures.ts";
import { beginRequest } from "../../test/slow-request.ts";
import { advanceClock, blockedTransactions } from "../../test/stored.ts";

test("a refusal says which credential is missing or wrong", async ({ app, org }) => {
  const agent = await org.newAgent();
  const wrong = app.anonymous.with({ Authorization: "Bearer wrong" });
  for (const [client, path, error] of [
    [app.anonymous, agent.path, "missing workspace auth token"],
    [wrong, agent.path, "invalid workspace auth token"],
    [org, `${agent.path}/secrets/values`, "invalid workspace auth token"],
    [app.anonymous, "/workspaces", "admin auth required"],
    [wrong, "/workspaces", "invalid admin auth token"],
    [agent, "/workspaces", "invalid admin auth token"],
    [app.anonymous, `/workspaces?token=${org.token}`, "admin auth required"],
    [app.anonymous.with({ Origin: app.url, Referer: app.url }), "/workspaces", "admin auth required"],
  ]) {
    const answer = await client.get(path);
    expect(answer).toMatchObject({ status: 401, body: { error, code: "unauthenticated" } });
    expect(answer.headers.get("www-authenticate")).toBe("Bearer");
  }
});

test("revocation holds at once on the replica that took it", async ({ org }) => {
  for (let round = 0; round < 5; round++) {
    const token = await org.newToken();
    expect((await token.get("/workspaces")).status).toBe(200);
    await org.delete(`/org/tokens/${token.id}`);
    expect((await token.get("/workspaces")).status).toBe(401);
  }
});

test("revocation reaches another replica, with its sockets and streams", async ({ app, org, start }) => {
  const { url } = await start(app.sameInstallation);
  const [agent, viewer] = [await org.newAgent(), await org.newToken({ scope: "viewer" })];
  const spared = await org.at(url).socket();
  const sockets = await Promise.all([agent.socket(), agent.at(url).socket(), viewer.at(url).socket()]);
  const stream = await agent.at(url).fetch("GET", `${agent.path}/events/stream`);

  await Promise.all([org.delete(`${agent.path}/tokens`), org.delete(`/org/tokens/${viewer.id}`)]);
  for (const { closed } of sockets) expect(await closed).toBe(socketCloseCodes.credentialEnded);
  expect(await stream.text()).toMatch(/^: ping/);
  for (const client of [agent, viewer]) expect((await client.at(url).get(agent.path)).status).toBe(401);
  await org.post(`${agent.path}/pause`);
  await spared.next("WORKSPACE_PAUSED", agent.id);
});

/** Uses a token until it is refused, and gives how long after now it was last accepted. */
async function trustedForMs(token) {
  const revokedAt = performance.now();
  let lastTrustedAt = revokedAt;
  const status = async () => {
    const sentAt = performance.now();
    const answer = await token.get("/workspaces");
    if (answer.status === 200) lastTrustedAt = sentAt;
    return answer.status;
  };
  await expect.poll(status).toBe(401);
  return lastTrustedAt - revokedAt;
}

/** Uses a token until its replica answers from a lookup that is seconds old. */
async function useUntilRemembered(app, token) {
  const lookedUp = async () => {
    // Each lookup of a token that has never been used marks it.
    const marked =
      await app.sql`update tokens set last_used_at = null where id = ${token.id} and last_used_at is not null`;
    return marked.count > 0;
  };
  let lookedUpAt = performance.now();
  await expect
    .poll(async () => {
      await token.get("/workspaces");
      if (await lookedUp()) lookedUpAt = performance.now();
      return performance.now() - lookedUpAt;
    })
    .toBeGreaterThan(1500);
}

test("a token that is revoked by hand in the database is trusted for under a second", async ({ app, org }) => {
  const token = await org.newToken();
  await useUntilRemembered(app, token);
  await app.sql`update tokens set revoked_at = now() where id = ${token.id}`;
  expect(await trustedForMs(token)).toBeLessThan(1000);
});

test("a replica that hears no notification trusts a revoked token for under a second", async ({ app, org, start }) => {
  const relay = await startDatabaseRelay(app.database.url);
  const { url } = await start({ ...app.sameInstallation, databaseListenUrl: relay.url });
  const token = await org.newToken();
  const there = Object.assign(token.at(url), { id: token.id });
  await useUntilRemembered(app, there);
  relay.stall();
  await org.delete(`/org/tokens/${token.id}`);
  expect(await trustedForMs(there)).toBeLessThan(1000);
  relay.cut();
});

test("a socket closes when its token expires", async ({ org }) => {
  const token = await org.newToken({ expires_in_secs: 600 });
  const socket = await token.socket();
  advanceClock(601);
  expect(await socket.closed).toBe(socketCloseCodes.credentialEnded);
  expect((await token.get("/workspaces")).status).toBe(401);
});

test("a request whose body comes after the revocation is refused", async ({ org }) => {
  const agent = await org.newAgent({ name: "Before" });
  await agent.heartbeat();
  const finish = await beginRequest(agent, "PATCH", agent.path);
  await org.delete(`${agent.path}/tokens`);
  expect((await finish({ name: "After" })).status).toBe(401);
  expect((await org.get(agent.path)).body.name).toBe("Before");
});

test("a token that is revoked while it waits to mint another gets none", async ({ app, org }) => {
  const agent = await org.newAgent();
  await agent.heartbeat();
  const blocked = () => blockedTransactions(app);
  const racing = [];
  await app.sql.begin(async (tx) => {
    await tx`select from workspaces where id = ${agent.id} for update`;
    const revoking = org.delete(`${agent.path}/tokens`);
    await expect.poll(blocked).toHaveLength(1);
    racing.push(revoking, agent.post(`${agent.path}/tokens`));
    await expect.poll(blocked).toHaveLength(2);
  });
  expect((await Promise.all(racing)).map((answer) => answer.status)).toEqual([200, 401]);
  expect((await org.get(`${agent.path}/tokens`)).body.count).toBe(0);
});

test("a token whose first use waits for its workspace holds up no other, and still closes enrolment", async ({
  app,
  org,
}) => {
  const [enrolling, other] = [await org.newAgent({ open_enrollment: true }), await org.newAgent()];
  const isOpen = async () =>
    (await app.sql`select from workspaces where id = ${enrolling.id} and enrollment_open_until > now()`).length > 0;
  expect(await isOpen()).toBe(true);
  const { firstUse } = await app.sql.begin(async (tx) => {
    await tx`select from workspaces where id = ${enrolling.id} for update`;
    const firstUse = enrolling.get(enrolling.path);
    await app.anonymous.get("/ready");
    const sooner = await Promise.race([firstUse, other.get(other.path)]);
    expect(sooner.body.id).toBe(other.id);
    return { firstUse };
  });
  expect((await firstUse).status).toBe(200);
  expect(await isOpen()).toBe(false);
});
