import { expect } from "vitest";
import { textMessage } from "../support/http.ts";
import { Crowd, expectThrottled, tally } from "./support/crowd.ts";
import { expectServed, test } from "./support/replica.ts";

// Each flood is held at a row lock, as a long delete would hold it, so it is certainly stuck while the other is served.

const someoneWaits = (tx) =>
  expect.poll(async () => (await tx`select from pg_locks where not granted`).length).toBeGreaterThan(0);

test("a burst of creates takes few connections, and all succeed", async ({ product, sql, flood, other }) => {
  const creates = new Crowd(product, flood.token);
  await sql.begin(async (tx) => {
    await tx`select from orgs where id = ${flood.id} for no key update`;
    await creates.sendMany(500, "/workspaces", { body: JSON.stringify({ name: "Burst" }) });
    await someoneWaits(tx);
    await expectServed(product, other);
    expect((await flood.call("GET", "/workspaces")).body).toEqual([]);
    expect(creates.outcomes).toEqual([]);
  });
  expect(tally(await creates.answered(500))).toEqual({ 201: 500 });
  expect((await flood.call("GET", "/workspaces")).body).toHaveLength(500);
});

test("messages that wait on a lock hold up no other org, and none is lost", async ({ product, sql, flood, other }) => {
  const agent = await flood.newAgent();
  const messages = new Crowd(product, flood.token);
  await sql.begin(async (tx) => {
    await tx`select from feeds where workspace_id = ${agent.id} for no key update`;
    await messages.sendMany(1000, `${agent.path}/a2a`, { body: JSON.stringify(textMessage("flood")) });
    await someoneWaits(tx);
    await expectServed(product, other);
    expect(messages.outcomes).toEqual([]);
  });
  expect(tally(await messages.answered(1000))).toEqual({ 200: 1000 });
  expect((await flood.call("GET", agent.path)).body.queue_depth).toBe(1000);
});

test("past its share of requests an org is told to come back", async ({ product, sql, flood, other }) => {
  const agent = await flood.newAgent();
  const beat = { workspace_id: agent.id };
  await agent.call("POST", "/registry/heartbeat", beat);
  const beats = new Crowd(product, agent.token);
  await sql.begin(async (tx) => {
    await tx`select from workspaces where id = ${agent.id} for no key update`;
    await beats.sendMany(6010, "/registry/heartbeat", { body: JSON.stringify(beat) });
    expectThrottled(await beats.answered(10), "12000 requests in flight");
    await expectServed(product, other);
    expect(beats.outcomes).toHaveLength(10);
  });
  expect(tally(await beats.answered(6010))).toEqual({ 200: 6000, 503: 10 });
  await expectServed(product, flood);
});
