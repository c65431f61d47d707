import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { addAgents } from "../bench/scale/bulk-agents.ts";
import { Crowd, expectThrottled, readOutcome, tally, times } from "./support/crowd.ts";
import { expectServed, MIB, test } from "./support/replica.ts";

async function openSocket(product, token: string): Promise<WebSocket> {
  const socket = new WebSocket(`ws://127.0.0.1:${product.port}/ws`, { headers: { Authorization: `Bearer ${token}` } });
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return socket.on("error", () => {});
}

/** Resolves when a socket has been told of that many rows of the log. */
const toldOfRows = (socket: WebSocket, rows: number) =>
  new Promise<void>((resolve) => {
    let told = 0;
    socket.on("message", (frame) => String(frame).includes("ACTIVITY_LOGGED") && ++told === rows && resolve());
  });

async function logRows(agent, rows: number, summary: string): Promise<void> {
  const row = { activity_type: "agent_log", summary };
  for (let n = 0; n < rows; n++) expect((await agent.call("POST", `${agent.path}/activity`, row)).status).toBe(200);
}

test("stalled sockets and streams share one copy of what they have not read", async ({ product, flood, other }) => {
  const [agent, otherAgent] = [await flood.newAgent(), await other.newAgent()];
  const crowd = new Crowd(product, flood.token);
  const sockets = await Promise.all(times(50, () => openSocket(product, flood.token)));
  for (const socket of sockets) socket.pause();
  await Promise.all(times(50, () => crowd.stall(`${agent.path}/events/stream`)));
  const reading = toldOfRows(await openSocket(product, flood.token), 15);
  // With a copy each, that would be 1.5 GB.
  await logRows(agent, 15, "x".repeat(1_000_000));
  await reading;

  const othersTold = toldOfRows(await openSocket(product, other.token), 1);
  await logRows(otherAgent, 1, "news");
  await othersTold;
  const caughtUp = toldOfRows(sockets[0], 15);
  sockets[0].resume();
  await caughtUp;
});

test("of unread pages an org keeps its newest, and cuts no other's", async ({ product, flood, other }) => {
  const [agent, otherAgent] = [await flood.newAgent(), await other.newAgent()];
  for (const each of [agent, otherAgent]) await logRows(each, 20, "x".repeat(1_000_000));
  const slow = await new Crowd(product, other.token).stall(`${otherAgent.path}/activity`);
  const crowd = new Crowd(product, flood.token);
  const pages = await Promise.all(times(12, () => crowd.stall(`${agent.path}/activity`)));
  const newest = await crowd.stall(`${agent.path}/activity`);
  await expectServed(product, other);

  for (const page of [slow, newest]) expect(JSON.parse((await readOutcome(page)).text)).toHaveLength(20);
  const whole = (await Promise.allSettled(pages.map(readOutcome))).filter(({ status }) => status === "fulfilled");
  expect(whole.length * 20_000_000).toBeLessThan(64 * MIB);
});

test("lists that together outgrow the heap are sent as fast as they are read", async ({
  product,
  sql,
  flood,
  other,
}) => {
  await addAgents(product, 200, { adminToken: flood.token });
  const card = JSON.stringify({ name: "Large", description: "x".repeat(250_000) });
  await sql`update workspaces set agent_card = ${card}::text::json where org_id = ${flood.id}`;
  const crowd = new Crowd(product, flood.token);
  // Each is 50 MB. Were they held whole, all but one would be cut.
  const lists = await Promise.all(times(12, () => crowd.stall("/workspaces")));
  await expectServed(product, other);
  for (const list of lists.slice(0, 2)) expect(JSON.parse((await readOutcome(list)).text)).toHaveLength(200);

  const [{ id }] = (await flood.call("GET", "/org/tokens")).body.tokens;
  await flood.call("DELETE", `/org/tokens/${id}`);
  await expect(readOutcome(lists[2])).rejects.toThrow("aborted");
});

test("an org has 1,000 sockets and 11,000 waits, and no more", async ({ product, flood, other }) => {
  const [agent, watcher] = [await flood.newAgent(), await flood.newAgent()];
  await agent.call("POST", "/registry/heartbeat", { workspace_id: agent.id });
  for (let n = 0; n < 10; n++) await Promise.all(times(100, () => openSocket(product, watcher.token)));
  const waits = new Crowd(product, agent.token);
  await waits.sendMany(11_010, `${agent.path}/inbox/receive`, { body: JSON.stringify({ wait_secs: 55 }) });
  expectThrottled(await waits.answered(10), "24000 waits, sockets and streams");
  await expect(openSocket(product, watcher.token)).rejects.toThrow("503");

  await expectServed(product, other);
  expect((await agent.call("POST", "/registry/heartbeat", { workspace_id: agent.id })).status).toBe(200);
  expect(tally(waits.outcomes)).toEqual({ 503: 10 });
  waits.hangUp();
  await expect.poll(() => openSocket(product, watcher.token)).toBeDefined();
});
