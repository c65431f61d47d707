import { expect } from "vitest";
import { message, test } from "../../test/fixtures.ts";
import { send, texts } from "../../test/messaging.ts";

const lockWaiters = async (app) =>
  (await app.sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`).length;

test("messages and heartbeats of one org pass those that wait on another's row locks", async ({ app, org }) => {
  const [stuck, other] = [await org.newAgent(), await (await app.newOrg()).newAgent()];
  await stuck.heartbeat();
  let answered = 0;
  const waiting = [];
  await app.sql.begin(async (tx) => {
    await tx`select from workspaces where id = ${stuck.id} for update`;
    await tx`select from feeds where workspace_id = ${stuck.id} for update`;
    waiting.push(...[send(stuck, stuck, "held"), stuck.heartbeat()].map((call) => call.finally(() => answered++)));
    await expect.poll(() => lockWaiters(app)).toBeGreaterThan(0);

    expect((await send(other, other, "free")).status).toBe(200);
    expect((await other.heartbeat()).status).toBe(200);
    expect(answered).toBe(0);
  });
  expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual([200, 200]);
  expect(texts((await stuck.inbox()).body)).toEqual(["held"]);
});

test("reads whose answers overfill a batch are all answered", async ({ org }) => {
  const agent = await org.newAgent();
  const text = "x".repeat(3_000_000);
  const door = (body) => org.post(`/a2a/${agent.id}/`, body);
  const call = message(text, { kind: "message" });
  await agent.post(`${agent.path}/inbox/receive`, { wait_secs: 0 });
  const sent = await door({ ...call, params: { ...call.params, configuration: { blocking: false } } });
  const get = { jsonrpc: "2.0", id: 1, method: "tasks/get", params: { id: sent.body.result.id } };
  const answers = await Promise.all(Array.from({ length: 8 }, () => door(get)));
  expect(answers.map(({ body }) => body.result.history[0].parts[0].text.length)).toEqual(Array(8).fill(text.length));
});
