import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parseSseStream } from "@a2a-js/sdk";
import postgres from "postgres";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { callerOf, createAgent, type Json } from "../support/http.ts";
import { type Env, repoRoot } from "../support/process.ts";
import { startCluster } from "./support/cluster.ts";
import {
  answerTo,
  clientOf,
  createPushAgent,
  DOORS,
  doorPath,
  eventsOf,
  gate,
  jsonServer,
  nextMessage,
  park,
  replyTo,
  saidIn,
  saying,
  watch,
} from "./support/messages.ts";
import { startRelay } from "./support/relay.ts";

const SLOW = { timeout: 60_000, interval: 200 };

let server: ExternalPostgres;
beforeAll(async () => {
  server = await startExternalPostgres();
});
afterAll(() => server?.stop());

function connectTo(databaseUrl: string): postgres.Sql {
  const sql = postgres(databaseUrl, { max: 2 });
  onTestFinished(() => sql.end({ timeout: 0 }));
  return sql;
}

async function startPair(env: Env = {}) {
  const DATABASE_URL = await server.createDatabase();
  const cluster = await startCluster([0, 1].map(() => ({ DATABASE_URL, ...env })));
  return { cluster, one: cluster.replica(0), two: cluster.replica(1) };
}

async function* stream(url: string, token: string, id: string, call: object): AsyncGenerator<Json> {
  const headers = { Authorization: `Bearer ${token}` };
  const response = await fetch(`${url}${doorPath("standard", id)}`, {
    method: "POST",
    headers,
    body: JSON.stringify(call),
  });
  for await (const { data } of parseSseStream(response)) yield JSON.parse(data).result;
}

async function until(events: AsyncGenerator<Json>, fits: (event: Json) => unknown): Promise<Json> {
  for (let next = await events.next(); !next.done; next = await events.next()) if (fits(next.value)) return next.value;
  throw new Error(`the stream ended before ${fits}`);
}

test("two replicas that reach an empty database at the same moment migrate it once", async () => {
  const DATABASE_URL = await server.createDatabase();
  const sql = connectTo(DATABASE_URL);
  let starting: ReturnType<typeof startCluster>;
  // Whichever comes first gets no further than its first table, until the other is waiting too.
  await sql.begin(async (tx) => {
    await tx`create table flotilla_migrations ()`;
    starting = startCluster([{ DATABASE_URL }, { DATABASE_URL }]);
    const blocked = () => sql`select from pg_stat_activity where wait_event_type = 'Lock'`;
    await expect.poll(blocked, SLOW).toHaveLength(2);
    await tx.rollback();
  });
  const cluster = await starting;

  const journal = JSON.parse(await readFile(join(repoRoot, "migrations/meta/_journal.json"), "utf8"));
  expect(await sql`select from flotilla_migrations`).toHaveLength(journal.entries.length);
  const [first, second] = await Promise.all([0, 1].map((place) => callerOf(cluster.replica(place))("GET", "/orgs")));
  expect(first.body).toHaveLength(1);
  expect(second.body).toEqual(first.body);
});

test("a caller on one replica gets the answer that is given on the other", async () => {
  const { cluster, one, two } = await startPair();
  const inbox = await createAgent(cluster.admin, "Inbox");
  const agent = callerOf(two, inbox.token);
  const waiting = { headers: { Prefer: "wait=50" } };

  for (const door of DOORS) {
    const asking = clientOf(one.url, one.adminToken, waiting)("POST", doorPath(door, inbox.id), saying(door));
    await replyTo(agent, inbox.id, await nextMessage(agent, inbox.id));
    expect(saidIn((await asking).body.result)).toBe(answerTo(door));
  }

  const events = stream(one.url, one.adminToken, inbox.id, saying("stream", undefined, "message/stream"));
  const opened = events.next();
  const message = await nextMessage(agent, inbox.id);
  await opened;
  for (const text of ["first", "second"]) {
    await agent("POST", `/workspaces/${inbox.id}/inbox/${message.task_id}/progress`, {
      artifact: { text, append: true },
    });
    expect((await until(events, (event) => event.artifact)).artifact.parts).toMatchObject([{ text }]);
  }
  await replyTo(agent, inbox.id, message);
  expect(saidIn(await until(events, (event) => event.final))).toBe(answerTo("stream"));

  // A push is made by the replica that took the message. Those who ask the other for it get the same answer.
  const arrived: string[] = [];
  const held = gate();
  const pushed = await createPushAgent(cluster.admin, (text) => arrived.push(text) && held.opened);
  const path = doorPath("standard", pushed);
  const { id } = (await callerOf(two)("POST", path, saying("push", { blocking: false }))).body.result;
  const repeated = callerOf(one)("POST", path, saying("push"));
  const resubscribed = stream(one.url, one.adminToken, pushed, {
    jsonrpc: "2.0",
    id: 1,
    method: "tasks/resubscribe",
    params: { id },
  });
  await until(resubscribed, (event) => event.status.state === "working");
  held.open();
  expect(saidIn((await repeated).body.result)).toBe(answerTo("push"));
  expect(saidIn(await until(resubscribed, (event) => event.final))).toBe(answerTo("push"));

  const calls = DOORS.flatMap((door) => [0, 1].map((turn) => ({ door, text: `${door} ${turn}` })));
  for (const { door, text } of calls)
    expect(saidIn((await cluster.admin("POST", doorPath(door, pushed), saying(text))).body.result)).toBe(
      answerTo(text),
    );
  expect(arrived).toEqual(["push", ...calls.map(({ text }) => text)]);
});

test("sockets and parked waits hear of what happens on the other replica, and end when it revokes their token", async () => {
  const { cluster, one, two } = await startPair();
  const admin = callerOf(two);
  const { id, token } = await createAgent(admin, "Scout");
  const [agent, path] = [callerOf(one, token), `/workspaces/${id}`];
  const sockets = [await watch(cluster.url, token), await watch(cluster.url, token)];

  const { answer: received } = await park(one, () => nextMessage(agent, id));
  await admin("POST", doorPath("proxy", id), saying("wake up"));
  expect((await received).text).toBe("wake up");

  const { approval_id } = (await agent("POST", `${path}/approvals`, { action: "Deploy" })).body;
  const { answer: decided } = await park(one, () => agent("GET", `${path}/approvals/${approval_id}?wait_secs=55`));
  await admin("POST", `${path}/approvals/${approval_id}/decide`, { decision: "approved" });
  expect((await decided).body.status).toBe("approved");
  for (const socket of sockets) {
    await expect.poll(() => socket.frames("APPROVAL_APPROVED")).toHaveLength(1);
    expect(socket.frames("APPROVAL_REQUESTED")).toHaveLength(1);
  }

  const { answer: cut } = await park(one, () => agent("POST", `${path}/inbox/receive`, { wait_secs: 55 }));
  expect((await admin("DELETE", `${path}/tokens`)).status).toBe(200);
  expect((await cut).status).toBe(401);
  for (const socket of sockets) expect(await socket.closeCode).toBe(4401);
  expect((await agent("GET", path)).status).toBe(401);
});

test("sweeps and jobs happen once, though both replicas run them", async () => {
  const { cluster } = await startPair({ FLOTILLA_OFFLINE_AFTER_SECS: "1", FLOTILLA_APPROVAL_EXPIRY_SECS: "1" });
  const { admin } = cluster;
  const called: Json[] = [];
  const url = await jsonServer((task, response) => called.push(task) && response.end());
  const count = (id: string, type: string) => async () => (await eventsOf(admin, id, type)).length;

  // Many at once, so that both replicas find work in the same sweep.
  const rounds = Array.from({ length: 12 }, async (_, index) => {
    const [quiet, slow] = [await createAgent(admin, "Quiet"), await createAgent(admin, "Slow")];
    await callerOf(cluster, quiet.token)("POST", "/registry/heartbeat", { workspace_id: quiet.id });
    await admin("POST", `/workspaces/${quiet.id}/approvals`, { action: "Deploy" });

    const agent = callerOf(cluster, slow.token);
    const path = doorPath("standard", slow.id);
    const { id } = (await admin("POST", path, saying(`job ${index}`, { blocking: false }))).body.result;
    await nextMessage(agent, slow.id, { lease_secs: 1 });
    const again = await nextMessage(agent, slow.id);
    expect(again).toMatchObject({ task_id: id, attempt: 2 });
    const params = { taskId: id, pushNotificationConfig: { url } };
    await admin("POST", path, { jsonrpc: "2.0", id: 1, method: "tasks/pushNotificationConfig/set", params });
    await replyTo(agent, slow.id, again);

    await expect.poll(count(quiet.id, "WORKSPACE_OFFLINE"), SLOW).toBeGreaterThan(0);
    await expect.poll(count(quiet.id, "APPROVAL_DENIED"), SLOW).toBeGreaterThan(0);
    await expect.poll(() => called.map((task) => task.id), SLOW).toContain(id);
    return quiet.id;
  });
  const quietIds = await Promise.all(rounds);

  // A replica that stops finishes the sweeps and jobs that it has begun, so any repeat has happened by then.
  await cluster.replica(0).stop();
  for (const id of quietIds)
    for (const type of ["WORKSPACE_OFFLINE", "APPROVAL_DENIED"]) expect(await count(id, type)()).toBe(1);
  await cluster.replica(1).stop();
  expect(called.map((task) => task.status.state)).toEqual(quietIds.map(() => "completed"));
});

test("when a replica's machine vanishes, the other takes over its locks, pushes, callers and jobs", async () => {
  const url = await server.createDatabase();
  const [sql, relay] = [connectTo(url), await startRelay(url)];
  const cluster = await startCluster([{ DATABASE_URL: relay.url }, { DATABASE_URL: url }]);
  const [doomed, survivor] = [cluster.replica(0), cluster.replica(1)];
  const admin = callerOf(survivor);
  const lead = await createAgent(admin, "Lead");
  const inbox = await createAgent(admin, "Inbox", { parent_id: lead.id });
  const arrived: string[] = [];
  const pushed = await createPushAgent(admin, (text) => arrived.push(text) && gate().opened, { parent_id: lead.id });

  const caller = clientOf(doomed.url, lead.token, { headers: { Prefer: "wait=50" } });
  for (const id of [pushed, inbox.id]) caller("POST", doorPath("proxy", id), saying(id)).catch(() => {});
  const message = await nextMessage(callerOf(survivor, inbox.token), inbox.id);
  await expect.poll(() => arrived).toEqual([pushed]);
  // As if a worker had taken a job just before its replica could name it. Its task does not exist, so a run removes it.
  await sql.begin(async (tx) => {
    const payload = { orgId: lead.id, taskId: lead.id, webhookId: "none" };
    await tx`select from graphile_worker.add_job('task_webhook', ${tx.json(payload)}::json)`;
    await tx`update graphile_worker._private_jobs set locked_by = 'unnamed', locked_at = now() - interval '1 minute'`;
  });

  // The replica waits for the org's lock, and is gone by the time it gets it.
  const superuser = connectTo(Object.assign(new URL(server.superuserUrl), { pathname: new URL(url).pathname }).href);
  await superuser.begin(async (tx) => {
    await tx`select from orgs for no key update`;
    callerOf(doomed)("POST", "/workspaces", { name: "Never made" }).catch(() => {});
    await expect.poll(() => sql`select from pg_stat_activity where wait_event_type = 'Lock'`).toHaveLength(1);
    relay.blackHole();
    await cluster.kill(0);
  });
  await replyTo(callerOf(survivor, inbox.token), inbox.id, message);

  await expect.poll(async () => (await admin("POST", "/workspaces", { name: "Made" })).status, SLOW).toBe(201);
  const results = async () =>
    (await admin("GET", `/workspaces/${lead.id}/inbox`)).body.messages.map(({ text }: Json) => text);
  await expect.poll(results, SLOW).toEqual([answerTo(inbox.id), expect.stringContaining("it may have been handled")]);
  await expect.poll(() => sql`select from graphile_worker.jobs`, SLOW).toHaveLength(0);
  expect(arrived).toEqual([pushed]);
});
