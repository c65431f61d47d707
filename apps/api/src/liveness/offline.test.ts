import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { createDatabase, startPushAgent, test } from "../../test/fixtures.ts";
import { advanceClock, blockedTransactions, eventTypes, statusOf } from "../../test/stored.ts";

const databaseNow = async (app) => (await app.sql`select clock_timestamp() as now`)[0].now.getTime();

/** Waits for it to go offline, and gives when that was and when it was last seen, on the database's clock. */
async function wentOffline(org, agent) {
  await expect.poll(() => statusOf(org, agent), { timeout: 45_000 }).toBe("offline");
  const events = (await org.get(`/events/${agent.id}`)).body;
  const at = Date.parse(events.find((event) => event.event_type === "WORKSPACE_OFFLINE").created_at);
  return { at, silentSecs: (at - Date.parse((await org.get(agent.path)).body.last_seen_at)) / 1000 };
}

/** A time in the future keeps it alive however slowly the test runs. */
const setLastSeen = (app, agent, secsFromNow: number) =>
  app.sql`update workspaces set status = 'online', last_seen_at = now() + make_interval(secs => ${secsFromNow}) where id = ${agent.id}`;

test("with nobody watching, a silent agent goes offline within 2 s of its window, and comes back", async ({
  start,
}) => {
  // Long enough for the sweep to run at its production pace.
  const window = 2.5;
  const app = await start({ offlineAfterSecs: window });
  const org = await app.newOrg();
  const [agent, working, paused, waiting] = await Promise.all(Array.from({ length: 4 }, () => org.newAgent()));
  await org.post(`${paused.path}/pause`);
  await paused.heartbeat();
  await working.heartbeat();
  await setLastSeen(app, working, 3600);

  // A starved machine can delay any one sweep, but nothing may make one early.
  let silentSecs = Infinity;
  for (let round = 0; round < 4 && silentSecs > window + 2; round++) {
    await agent.heartbeat();
    await agent.heartbeat({ error_rate: 1 });
    ({ silentSecs } = await wentOffline(org, agent));
    expect(silentSecs).toBeGreaterThanOrEqual(window);
  }
  expect(silentSecs).toBeLessThanOrEqual(window + 2);
  const others = await Promise.all([working, paused, waiting].map((each) => statusOf(org, each)));
  expect(others).toEqual(["online", "paused", "awaiting_agent"]);

  const before = await eventTypes(org, agent.id);
  await agent.heartbeat();
  expect((await eventTypes(org, agent.id))[before.length]).toBe("WORKSPACE_ONLINE");
});

test("a managed workspace gets twice the window, and two replicas report it once", async ({ start }) => {
  const app = await start({ offlineAfterSecs: 0.5 });
  await start({ ...app.sameInstallation, offlineAfterSecs: 0.5 });
  const org = await app.newOrg();
  const managed = await org.newAgent({ external: false });
  // The first round also waits out the replicas' own first window.
  for (let round = 0; round < 2; round++) {
    await managed.heartbeat();
    expect((await wentOffline(org, managed)).silentSecs).toBeGreaterThanOrEqual(1);
  }
  expect((await eventTypes(org, managed.id)).filter((type) => type === "WORKSPACE_OFFLINE")).toHaveLength(2);
});

test("a push agent that sends no heartbeat is probed, and any HTTP answer counts", async ({ start }) => {
  const probes = [];
  let answering = true;
  const silent = createServer((request, response) => {
    probes.push([request.method, request.url, request.headers.authorization]);
    if (answering) response.writeHead(500).end();
    else request.destroy();
  });
  await once(silent.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void silent.close());
  const beating = await startPushAgent();
  const org = await (await start({ offlineAfterSecs: 0.6 })).newOrg();
  const probed = await org.newAgent({ url: `http://127.0.0.1:${silent.address().port}/some/path` });
  const other = await org.newAgent();
  await other.heartbeat();
  await other.register({ url: beating.url });

  await expect.poll(() => probes[1]).toEqual(["GET", "/health", undefined]);
  answering = false;
  await wentOffline(org, probed);
  answering = true;
  await expect.poll(() => statusOf(org, probed)).toBe("online");
  expect((await org.get(probed.path)).body.last_heartbeat_at).toBeNull();

  await wentOffline(org, other);
  expect(beating.probes).toEqual([]);
});

test("after a restart, agents get a full window", async ({ app, org, start }) => {
  const agent = await org.newAgent();
  await agent.heartbeat();
  await setLastSeen(app, agent, -10);
  const startedAt = await databaseNow(app);
  await start({ ...app.sameInstallation, offlineAfterSecs: 1 });
  expect((await wentOffline(org, agent)).at - startedAt).toBeGreaterThanOrEqual(1000);
});

test("after the database was away, agents get a full window", async ({ start }) => {
  const database = await createDatabase();
  const relay = await startDatabaseRelay(database.url);
  const app = await start({ database, databaseUrl: relay.url, offlineAfterSecs: 1 });
  onTestFinished(relay.mend);
  const org = await app.newOrg();
  const [early, agent] = [await org.newAgent(), await org.newAgent()];
  await early.heartbeat();
  await wentOffline(org, early);

  relay.cut();
  await expect.poll(() => app.logLines.join("")).toContain('"loop":"pulse"');
  await app.sql`update workspaces set status = 'online', last_seen_at = now() - interval '1 hour' where id = ${agent.id}`;
  const mendedAt = await databaseNow(app);
  relay.mend();
  await expect.poll(async () => (await org.get("/workspaces")).status).toBe(200);
  expect((await wentOffline(org, agent)).at - mendedAt).toBeGreaterThanOrEqual(1000);
});

test("a sweep that waits out a stalled database marks nobody when it resumes", async ({ start }) => {
  const app = await start({ offlineAfterSecs: 1 });
  const org = await app.newOrg();
  const [early, agent] = [await org.newAgent(), await org.newAgent()];
  await early.heartbeat();
  await wentOffline(org, early);

  const stalledAt = await app.sql.begin(async (tx) => {
    await tx`lock table replicas, workspaces`;
    const waiting = async (text) => (await blockedTransactions(app)).find(({ query }) => query.includes(text));
    await expect.poll(() => waiting('"last_seen_at" <')).toBeDefined();
    await expect.poll(() => waiting('insert into "replicas"')).toBeDefined();
    await tx`update workspaces set status = 'online', last_seen_at = now() - interval '1 hour' where id = ${agent.id}`;
    advanceClock(3600);
    return (await waiting('insert into "replicas"')).xact_start.getTime();
  });
  expect((await wentOffline(org, agent)).at - stalledAt).toBeGreaterThanOrEqual(1000);
});

test("one org whose sweep keeps failing does not hold up the others", async ({ start }) => {
  const app = await start({ offlineAfterSecs: 0.5 });
  const [broken, healthy] = await Promise.all([app.newOrg(), app.newOrg()]);
  const [stuck, agent] = [await broken.newAgent(), await healthy.newAgent()];
  await app.sql.unsafe(`alter table events add check (org_id <> '${broken.id}' or type <> 'WORKSPACE_OFFLINE')`);
  await stuck.heartbeat();
  await expect.poll(() => app.logLines.join("")).toContain('"loop":"offline"');
  await agent.heartbeat();
  await wentOffline(healthy, agent);
  expect(await statusOf(broken, stuck)).toBe("online");
});

test("an org whose heartbeats wait for a lock has nobody marked, and does not hold up the others", async ({
  start,
}) => {
  const app = await start({ offlineAfterSecs: 1 });
  const [org, other] = await Promise.all([app.newOrg(), app.newOrg()]);
  const [locked, behind] = [await org.newAgent(), await org.newAgent()];
  const [beats] = await app.sql.begin(async (tx) => {
    await tx`select from workspaces where id = ${locked.id} for update`;
    const first = locked.heartbeat();
    await expect.poll(() => blockedTransactions(app), { interval: 5 }).not.toHaveLength(0);
    await app.sql`update workspaces set status = 'online', last_seen_at = now() - interval '1 hour' where id = ${behind.id}`;
    const second = behind.heartbeat();
    const bystander = await other.newAgent();
    await bystander.heartbeat();
    await wentOffline(other, bystander);
    expect(await statusOf(org, behind)).toBe("online");
    return [[first, second]];
  });
  for (const beat of beats) expect((await beat).status).toBe(200);
});
