import { expect, onTestFinished, vi } from "vitest";
import { Client, test } from "../../test/fixtures.ts";

/** A second replica with a limit, so that setting up is not counted. The clock stands still within its window. */
async function startLimited(app, start, rateLimit: number, proxyHops?: number) {
  const { url } = await start({ ...app.sameInstallation, rateLimit, proxyHops });
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now());
  onTestFinished(() => clock.mockRestore());
  return { url, pass: (secs: number) => clock.mockReturnValue(Date.now() + secs * 1000) };
}

const quota = ({ headers }) => ["limit", "remaining", "reset"].map((name) => headers.get(`x-ratelimit-${name}`));

async function statusesOf(times: number, send) {
  const statuses = [];
  while (statuses.length < times) statuses.push((await send()).status);
  return statuses;
}

test("each token has its own minute, which refusals use up too", async ({ app, org, start }) => {
  const other = await org.newToken();
  const { url, pass } = await startLimited(app, start, 2);
  const admin = org.at(url);
  expect(quota(await admin.get("/workspaces"))).toEqual(["2", "1", "60"]);
  pass(20);
  expect(quota(await admin.post("/workspaces", {}))).toEqual(["2", "0", "40"]);

  const refused = await admin.post("/workspaces", { name: "Over" });
  expect(refused).toMatchObject({ status: 429, body: { error: "rate limit exceeded", retry_after: 40 } });
  expect([refused.headers.get("retry-after"), ...quota(refused)]).toEqual(["40", "2", "0", "40"]);
  expect((await other.at(url).get("/workspaces")).body).toEqual([]);
  pass(40);
  expect((await admin.get("/workspaces")).status).toBe(200);
});

test("heartbeats and inbox reads are counted apart, and throttled with 503", async ({ app, org, start }) => {
  const agent = await org.newAgent();
  const { url } = await startLimited(app, start, 2);
  const beat = (client) => client.at(url).post("/registry/heartbeat", { workspace_id: agent.id });
  const inbox = () => agent.at(url).get(`${agent.path}/activity?type=a2a_receive`);
  expect(await statusesOf(3, () => agent.at(url).get(agent.path))).toEqual([200, 200, 429]);
  expect([(await beat(agent)).status, (await inbox()).status]).toEqual([200, 200]);
  for (const throttled of [await beat(agent), await inbox()]) {
    expect([throttled.status, throttled.headers.get("retry-after")]).toEqual([503, "60"]);
  }
  expect(await statusesOf(3, () => beat(org))).toEqual([200, 200, 503]);
});

test("requests with no valid token share their address's count, which spares the rest", async ({ app, org, start }) => {
  const { url } = await startLimited(app, start, 2);
  const guess = () =>
    new Client(url, crypto.randomUUID(), { "X-Forwarded-For": crypto.randomUUID() }).get("/workspaces");
  expect(await statusesOf(3, guess)).toEqual([401, 401, 429]);
  expect((await new Client(url).post("/auth/session", { token: "guess" })).status).toBe(429);
  expect((await org.at(url).get("/workspaces")).status).toBe(200);
  for (const path of ["/health", "/ready"]) expect((await new Client(url).get(path)).status).toBe(200);
});

test("behind proxies, the address is the one that the outermost saw", async ({ app, start }) => {
  const { url } = await startLimited(app, start, 1, 2);
  const from = async (chain: string) =>
    (await new Client(url, "guess", { "X-Forwarded-For": chain }).get("/workspaces")).status;
  for (const [first, again] of [
    ["192.0.2.1, 10.0.0.1", "198.51.100.9, 192.0.2.1:4711, 10.0.0.2"],
    ["2001:db8::1,10.0.0.1", "[2001:db8::1]:4711, 10.0.0.1"],
    ["10.0.0.1", "unknown, 10.0.0.1"],
  ])
    expect([await from(first), await from(again)]).toEqual([401, 429]);
});

test("an address gets 600 a minute at most, and 0 turns all limits off", async ({ app, org, start }) => {
  const { url } = await startLimited(app, start, 6000);
  expect(quota(await new Client(url).get("/workspaces"))).toEqual(["600", "599", "60"]);
  expect(quota(await org.at(url).get("/workspaces"))).toEqual(["6000", "5999", "60"]);
  expect(quota(await org.get("/workspaces"))).toEqual([null, null, null]);
});
