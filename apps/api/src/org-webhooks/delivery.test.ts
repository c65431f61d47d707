import { limits } from "@flotilla/protocol";
import { expect, onTestFinished } from "vitest";
import { ALL_EVENTS, askApproval, newAlert, secsUntil, URL_SECRET, verified } from "../../test/alerts.ts";
import { gate } from "../../test/door.ts";
import { fakeNetwork } from "../../test/fake-network.ts";
import { test } from "../../test/fixtures.ts";
import { advanceClock, storedRows } from "../../test/stored.ts";

const jobsOf = (app, org) => app.sql`
  select priority, run_at from graphile_worker._private_jobs where payload->>'orgId' = ${org.id} and attempts < max_attempts`;

/** Brings an org's next tries forward to now. */
const makeDue = (app, org) => app.sql`
  with rested as (update org_webhooks set quiet_until = null where org_id = ${org.id}),
    due as (update graphile_worker._private_jobs set run_at = now() where payload->>'orgId' = ${org.id})
  select pg_notify('jobs:insert', '{"count":1}')`;

test("a failed try is repeated ever later, with the same id and body and a fresh timestamp", async ({ app, org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent()]);
  alert.answer.status = 500;
  await askApproval(agent);
  const first = await alert.latest({ state: "pending", tries: 1, last_status: 500 });
  expect(first.reason).toBe("the receiver answered HTTP 500");
  expect(Date.parse(first.next_try_at) - Date.parse(first.created_at)).toBeGreaterThanOrEqual(5000);
  await makeDue(app, org);
  const second = await alert.latest({ state: "pending", tries: 2 });
  expect(Date.parse(second.next_try_at) - Date.parse(first.created_at)).toBeGreaterThanOrEqual(30_000);
  expect(await jobsOf(app, org)).toMatchObject([{ run_at: new Date(second.next_try_at) }]);

  await app.sql`update alert_deliveries set tries = ${limits.alertTries - 2} where id = ${first.id}`;
  await makeDue(app, org);
  expect(secsUntil((await alert.latest({ tries: limits.alertTries - 1 })).next_try_at)).toBeGreaterThan(23 * 3600);
  await makeDue(app, org);
  await alert.latest({ state: "failed", tries: limits.alertTries, next_try_at: null });

  alert.answer.status = 204;
  advanceClock(8);
  const retry = () => org.post(`${alert.path}/deliveries/${first.id}/retry`);
  expect((await retry()).body).toMatchObject({ state: "pending" });
  await alert.latest({ state: "delivered", last_status: 204, reason: null });
  expect((await retry()).status).toBe(409);
  const { requests } = alert.server;
  expect(requests.map(({ headers, text }) => [headers["webhook-id"], text])).toEqual(
    Array(5).fill([first.id, requests[0].text]),
  );
  expect(requests[4].headers["webhook-timestamp"] - requests[0].headers["webhook-timestamp"]).toBeGreaterThanOrEqual(8);
  expect(verified(alert.secret, requests[4]).type).toBe("approval.requested");
});

test.for([
  ["seconds", () => "600"],
  ["a date", () => new Date(Date.now() + 600_000).toUTCString()],
])("Retry-After in %s holds back all of a webhook's deliveries", async ([, retryAfter], { org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent()]);
  Object.assign(alert.answer, { status: 429, headers: { "Retry-After": retryAfter() } });
  await askApproval(agent);
  const refused = await alert.latest({ tries: 1 });
  expect(secsUntil(refused.next_try_at)).toSatisfy((secs) => secs > 500 && secs <= 600);
  await askApproval(agent);
  await expect.poll(async () => secsUntil((await alert.log())[0].next_try_at)).toBeGreaterThan(500);
  expect([(await alert.log())[0].tries, alert.server.requests.length]).toEqual([0, 1]);

  alert.answer.status = 200;
  await org.post(`${alert.path}/deliveries/${refused.id}/retry`);
  await expect.poll(() => alert.log("state=delivered")).toMatchObject([{ id: refused.id }]);
});

test("retrying a delivery that is under way does not send it twice", async ({ app, org }) => {
  const [alert, agent, held] = [await newAlert(org), await org.newAgent(), gate()];
  alert.answer.after = held.opened;
  await askApproval(agent);
  const { headers } = await alert.request(1);
  expect((await org.post(`${alert.path}/deliveries/${headers["webhook-id"]}/retry`)).status).toBe(200);
  held.open();
  await expect.poll(() => jobsOf(app, org)).toHaveLength(0);
  expect(alert.server.requests).toHaveLength(1);
});

test("410 turns a webhook off with the reason, and fails what waits", async ({ org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent()]);
  Object.assign(alert.answer, { status: 302, headers: { Location: "/elsewhere" } });
  await askApproval(agent);
  const waiting = await alert.latest({ reason: "the receiver answered HTTP 302, and redirects are not followed" });
  alert.answer.status = 410;
  await askApproval(agent);
  await expect.poll(() => alert.log("state=failed")).toHaveLength(2);
  expect((await org.get("/org/webhooks")).body).toMatchObject([
    { enabled: false, disabled_reason: "its receiver answered 410 Gone", pending_deliveries: 0 },
  ]);
  await askApproval(agent);
  expect(await alert.log()).toHaveLength(2);
  expect((await org.post(`${alert.path}/deliveries/${waiting.id}/retry`)).status).toBe(409);

  alert.answer.status = 200;
  expect((await org.patch(alert.path, { enabled: true })).body).toMatchObject({ disabled_reason: null });
  await askApproval(agent);
  await alert.latest({ state: "delivered" });
});

test("after a rotation both secrets verify, until the overlap ends", async ({ app, org }) => {
  const alert = await newAlert(org);
  const verifying = async (...secrets) => {
    await org.post(`${alert.path}/test`);
    const request = alert.server.requests.at(-1);
    const results = await Promise.allSettled(secrets.map(async (secret) => verified(secret, request)));
    return results.map(({ status }) => status === "fulfilled");
  };
  const second = (await org.post(`${alert.path}/rotate`)).body;
  expect(secsUntil(second.old_secret_expires_at)).toBeGreaterThan(86_000);
  expect(await verifying(alert.secret, second.secret)).toEqual([true, true]);
  await app.sql`update org_webhooks set old_secret_expires_at = now() where id = ${alert.id}`;
  expect(await verifying(alert.secret, second.secret)).toEqual([false, true]);
  const third = (await org.post(`${alert.path}/rotate`, { overlap_secs: 0 })).body;
  expect(await verifying(second.secret, third.secret)).toEqual([false, true]);
});

test("the URL, the secret and the receiver's words are stored and shown nowhere", async ({ app, org }) => {
  const [alert, agent] = await Promise.all([newAlert(org), org.newAgent()]);
  const [listed] = (await org.get("/org/webhooks")).body;
  expect(listed.url).toBe(`${alert.server.url}/…`);
  expect((await org.patch(alert.path, { ...listed, name: "Renamed" })).body.name).toBe("Renamed");
  alert.answer.status = 400;
  await askApproval(agent);
  await alert.latest({ tries: 1 });
  expect(alert.server.requests[0].path).toBe(`/hooks/${URL_SECRET}?key=${URL_SECRET}`);

  await org.patch(alert.path, { url: `${alert.server.url}/moved/${URL_SECRET}` });
  const answers = [await org.post(`${alert.path}/test`), await org.patch(alert.path, { url: `ftp://x/${URL_SECRET}` })];
  expect(alert.server.requests.map(({ path }) => path)).toContain(`/moved/${URL_SECRET}`);
  await alert.server.close();
  answers.push(await org.post(`${alert.path}/test`), await org.get("/org/webhooks"), await org.get("/org/audit"));
  expect(answers.slice(0, 3).map(({ body }) => body)).toMatchObject([
    { event: "webhook.test", state: "failed", last_status: 400, next_try_at: null },
    { field: "url" },
    { state: "failed", last_status: null, reason: expect.stringMatching(/connection/) },
  ]);
  const everything = JSON.stringify([answers, await storedRows(app, org.id), app.logLines]);
  for (const hidden of [URL_SECRET, alert.secret.slice("whsec_".length)]) expect(everything).not.toContain(hidden);
});

test("a URL that leads to a private address is never dialled, and ended deliveries are pruned", async ({ start }) => {
  const network = fakeNetwork({ names: { "inside.example": ["10.0.0.5"] } });
  const app = await start({ network, allowPrivateUrls: false, activityRetentionSecs: 0.2 });
  const org = await app.newOrg();
  const literal = await org.post("/org/webhooks", { name: "A", url: "http://10.0.0.5/x", events: ALL_EVENTS });
  expect(literal).toMatchObject({ status: 400, body: { field: "url" } });
  const alert = await newAlert(org, { url: "http://inside.example/x" });
  expect((await org.post(`${alert.path}/test`)).body.reason).toContain("resolves to a private address");
  await askApproval(await org.newAgent());
  await alert.latest({ event: "approval.requested", tries: 1 });
  expect(network.dials).toEqual([]);

  await app.sql`update alert_deliveries set created_at = created_at - interval '2 hours', ended_at = ended_at - interval '2 hours'`;
  await expect.poll(alert.log).toMatchObject([{ state: "pending" }]);
});

test("the log is paged, and an org's webhooks are counted", async ({ org }) => {
  const alert = await newAlert(org);
  const ids = [];
  for (const _each of [1, 2, 3]) ids.unshift((await org.post(`${alert.path}/test`)).body.id);
  expect(await alert.log("limit=2")).toMatchObject([{ id: ids[0] }, { id: ids[1] }]);
  expect(await alert.log(`before=${ids[1]}`)).toMatchObject([{ id: ids[2] }]);
  expect(await alert.log(`before=${alert.id}`)).toMatchObject({ field: "before" });

  const another = () => org.post("/org/webhooks", { name: "More", url: alert.server.url });
  const answers = await Promise.all(Array.from({ length: limits.alertWebhooksPerOrg }, another));
  expect(answers.filter(({ status }) => status !== 201)).toMatchObject([{ body: { code: "limit_reached" } }]);
});

test("a storm at a stuck receiver leaves bounded rows, and lets another org's alert pass", async ({ app, org }) => {
  const [alert, agent, stuck] = [await newAlert(org), await org.newAgent(), gate()];
  alert.answer.after = stuck.opened;
  onTestFinished(async () => {
    await org.delete(alert.path);
    await app.sql`delete from graphile_worker._private_jobs where payload->>'orgId' = ${org.id}`;
    stuck.open();
  });
  const raised = 100;
  await app.sql`
    insert into alert_deliveries (org_id, webhook_id, event, data, state, next_try_at)
    select ${org.id}, ${alert.id}, 'agent.offline', '{}', 'pending', now() + interval '1 day'
    from generate_series(1, ${limits.pendingAlertsPerWebhook - raised}::integer)`;
  await Promise.all(Array.from({ length: raised }, () => askApproval(agent)));
  const late = await org.newAgent({ name: "Late" });
  for (const _each of [1, 2, 3]) await askApproval(late);
  const [{ count }] = await app.sql`select count(*)::integer from alert_deliveries where org_id = ${org.id}`;
  expect(count).toBe(limits.pendingAlertsPerWebhook + 1);
  const dropped = await alert.latest({ state: "dropped", workspace_name: "Late" });
  expect((await org.post(`${alert.path}/deliveries/${dropped.id}/retry`)).status).toBe(429);

  const other = await app.newOrg();
  const calm = await newAlert(other);
  await askApproval(await other.newAgent());
  await calm.request(1);
  const priorities = (await jobsOf(app, org)).map((job) => job.priority);
  expect(Math.min(...priorities)).toBeGreaterThanOrEqual(limits.pendingAlertsPerWebhook - raised);
});
