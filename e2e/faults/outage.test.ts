import { afterAll, beforeAll, expect, test } from "vitest";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { callerOf, createAgent, type Json } from "../support/http.ts";
import { startCluster } from "./support/cluster.ts";
import {
  answerTo,
  createPushAgent,
  DOORS,
  doorPath,
  gate,
  isReady,
  jsonServer,
  nextMessage,
  park,
  replyTo,
  saidIn,
  saying,
  watch,
} from "./support/messages.ts";
import { startRelay } from "./support/relay.ts";

const HEAP_MB = 128;
/** One sign beyond Latin-1 makes a string take two bytes a character, so a server that kept these would need 140 MB. */
const FLOOD = { callers: 10, each: 20, text: `€${"x".repeat(350_000)}` };

let server: ExternalPostgres;
beforeAll(async () => {
  server = await startExternalPostgres();
});
afterAll(() => server?.stop());

test.each(["refuse", "blackHole"] as const)(
  "a database that is down (%s) gives quick 503s, then recovery",
  async (fault) => {
    const relay = await startRelay(await server.createDatabase());
    const cluster = await startCluster([{ DATABASE_URL: relay.url, NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}` }]);
    const replica = cluster.replica(0);
    const admin = callerOf(replica);
    const { id, token } = await createAgent(admin, "Inbox");
    const agent = callerOf(replica, token);
    const socket = await watch(replica.url, replica.adminToken);
    const { answer: parked } = await park(replica, () => nextMessage(agent, id));
    const [arrived, held] = [gate(), gate()];
    const pushed = await createPushAgent(admin, () => Promise.all([arrived.open(), held.opened]));
    const inFlight = admin("POST", doorPath("proxy", pushed), saying("in flight"));
    await arrived.opened;

    relay[fault]();
    const failedAt = performance.now();
    held.open();
    const first = await Promise.all([
      admin("GET", "/ready"),
      admin("GET", "/workspaces"),
      admin("POST", "/workspaces", { name: "Never made" }),
      agent("POST", "/registry/heartbeat", { workspace_id: id }),
      ...DOORS.map((door) => admin("POST", doorPath(door, id), saying(door))),
    ]);
    const firstMs = performance.now() - failedAt;
    for (const { status, headers } of first) expect([status, headers.get("retry-after")]).toEqual([503, "1"]);
    expect((await inFlight).body).toMatchObject({ result: { parts: [{ text: answerTo("in flight") }] } });

    const times: number[] = [];
    while (times.length < 11) {
      const sentAt = performance.now();
      expect((await admin("POST", doorPath("proxy", id), saying("refused"))).status).toBe(503);
      times.push(performance.now() - sentAt);
    }
    const medianMs = times.sort((a, b) => a - b)[5];
    // The shortest limit that a request could be waiting out is three seconds.
    expect(medianMs).toBeLessThan(2000);

    const large = { method: "message/send", params: { message: { parts: [{ text: FLOOD.text }] } } };
    const flood = Array.from({ length: FLOOD.callers }, async () => {
      for (let sent = 0; sent < FLOOD.each; sent++)
        expect((await admin("POST", doorPath("proxy", id), large)).status).toBe(503);
    });
    await Promise.all(flood);
    expect((await admin("GET", "/health")).status).toBe(200);

    await relay.mend();
    const mendedAt = performance.now();
    await expect.poll(() => isReady(replica)).toBe(true);
    const recoveryMs = performance.now() - mendedAt;
    await expect.poll(async () => (await admin("POST", doorPath("proxy", id), saying("after"))).status).toBe(200);
    // Nothing that was refused turns up later, and what was parked or open before carries on.
    expect((await parked).text).toBe("after");
    const tasks = async () => (await admin("GET", "/tasks")).body.map?.(({ summary, state }: Json) => [summary, state]);
    await expect.poll(tasks).toEqual([
      ["after", "working"],
      ["in flight", "completed"],
    ]);
    await expect.poll(() => socket.frames("ACTIVITY_LOGGED")).toHaveLength(2);
    console.log(fault, {
      firstMs: Math.round(firstMs),
      medianMs: Math.round(medianMs),
      recoveryMs: Math.round(recoveryMs),
    });
  },
);

test("a connection that breaks around a commit leaves its caller with the truth", async () => {
  const relay = await startRelay(await server.createDatabase());
  const { admin } = await startCluster([{ DATABASE_URL: relay.url }]);
  const arrived: string[] = [];
  const id = await createPushAgent(admin, (text) => arrived.push(text));

  // The task is stored, but the replica never hears so.
  void relay.loseAnswerTo(/in doubt/);
  expect((await admin("POST", doorPath("proxy", id), saying("in doubt"))).status).toBe(503);
  await expect
    .poll(async () => (await admin("GET", "/tasks")).body)
    .toMatchObject([{ state: "failed", error_code: "platform_unavailable" }]);

  // The message is on its way, and only its audit entry fails.
  const lost = relay.loseRequest(/"actor":/);
  const { status, headers } = await admin("POST", doorPath("proxy", id), saying("sent"));
  await lost;
  expect(status).toBe(200);
  const audit = async () => JSON.stringify((await admin("GET", "/org/audit")).body);
  await expect.poll(audit).toContain(headers.get("x-flotilla-task-id"));
  expect(arrived).toEqual(["sent"]);
});

test.each(["refuse", "blackHole"] as const)(
  "a LISTEN link that is down (%s) is done without, then replaced",
  async (fault) => {
    const DATABASE_URL = await server.createDatabase();
    const relay = await startRelay(DATABASE_URL);
    const cluster = await startCluster([
      { DATABASE_URL, DATABASE_LISTEN_URL: relay.url, LOG_LEVEL: "info" },
      { DATABASE_URL },
    ]);
    const [deaf, other] = [cluster.replica(0), cluster.replica(1)];
    const { id, token } = await createAgent(cluster.admin, "Inbox");
    const socket = await watch(deaf.url, token);
    const { answer: asking } = await park(deaf, () =>
      callerOf(deaf)("POST", doorPath("standard", id), saying("unheard")),
    );
    const message = await nextMessage(callerOf(other, token), id);

    relay[fault]();
    const failedAt = performance.now();
    await replyTo(callerOf(other, token), id, message);
    await callerOf(other)("DELETE", `/workspaces/${id}/tokens`);
    expect(saidIn((await asking).body.result)).toBe(answerTo("unheard"));
    expect(await socket.closeCode).toBe(4401);
    console.log(fault, { answeredAndRevokedMs: Math.round(performance.now() - failedAt) });

    await deaf.waitFor(/no notifications are arriving/);
    await cluster.kill(1);
    await relay.mend();
    await expect.poll(deaf.stderr).toContain("notifications are arriving again");
    // Jobs use the same link.
    const called: string[] = [];
    const url = await jsonServer((task, response) => called.push(task.status.state) && response.end());
    const pushed = await createPushAgent(cluster.admin, () => {});
    await cluster.admin("POST", doorPath("standard", pushed), saying("job", { pushNotificationConfig: { url } }));
    await expect.poll(() => called, { timeout: 60_000 }).toContain("completed");
  },
);

test("a promise that a library leaves unwatched is logged, and the replica serves on", async () => {
  const library = `process.on("SIGUSR2", () => Promise.reject(new Error("unwatched")))`;
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(library)}`;
  const replica = (await startCluster([{ DATABASE_URL: await server.createDatabase(), NODE_OPTIONS }])).replica(0);
  replica.child.kill("SIGUSR2");
  await replica.waitFor(/"level":"error".*unwatched/);
  expect(await isReady(replica)).toBe(true);
});
