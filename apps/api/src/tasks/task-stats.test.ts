import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, nextMessage } from "../../test/messaging.ts";

async function finish(from, agent, state = "completed") {
  const id = await enqueue(from, agent, "Count");
  await act(agent, "reply", await nextMessage(agent), { text: "Done", state });
  return id;
}

const stats = async (client, query = "") => (await client.get(`/tasks/stats?${query}`)).body;
const sum = ({ buckets }, state) => buckets.reduce((total, bucket) => total + bucket[state], 0);
const totals = (figures) => ["completed", "failed", "rejected", "canceled"].map((state) => sum(figures, state));

test("ended tasks are counted by outcome, for the org or one agent, and for nobody else", async ({ app, org }) => {
  const [a, b] = [await org.newAgent(), await org.newAgent()];
  await finish(org, a);
  await finish(org, a, "failed");
  await finish(org, b, "rejected");
  await finish(a, b);
  const result = await nextMessage(a);
  expect(result.kind).toBe("result");
  await act(a, "ack", result);
  await org.post(`/tasks/${await enqueue(org, b, "Never mind")}/cancel`);
  await enqueue(org, b, "Still waiting");

  expect(totals(await stats(org))).toEqual([2, 1, 1, 1]);
  expect(totals(await stats(await org.newToken({ scope: "viewer" }), `workspace_id=${a.id}`))).toEqual([1, 1, 0, 0]);
  const foreign = await stats(await app.newOrg(), `workspace_id=${a.id}`);
  expect([totals(foreign), foreign.median_ms, foreign.partial_before]).toEqual([[0, 0, 0, 0], null, null]);
  expect((await stats(org, "window=year")).field).toBe("window");
});

test("a task falls in the bucket in which it ended, in each window that reaches it", async ({ app, org }) => {
  const agent = await org.newAgent();
  const ages = [10 * 60, 5 * 3600, 3 * 86_400];
  const ends = ages.map((secs) => new Date(Date.now() - secs * 1000));
  for (const [index, end] of ends.entries()) {
    const id = await finish(org, agent);
    await app.sql`update tasks set ended_at = ${end}, created_at = ${new Date(+end - 1000 * (index + 1))} where id = ${id}`;
  }
  for (const [window, length, reached, median] of [
    ["hour", 60, 1, 1000],
    ["day", 48, 2, 1000],
    ["week", 56, 3, 2000],
  ] as const) {
    const { buckets, bucket_secs, median_ms } = await stats(org, `window=${window}`);
    const startOf = (end) => new Date(+end - (+end % (bucket_secs * 1000))).toISOString();
    expect([buckets.length, median_ms]).toEqual([length, median]);
    expect(buckets.filter(({ completed }) => completed === 1).map(({ start }) => start)).toEqual(
      ends.slice(0, reached).reverse().map(startOf),
    );
  }
});

test("only the newest tasks are read, and the answer says so", async ({ app, org }) => {
  const id = await finish(org, await org.newAgent());
  const copied = app.sql`org_id, target_id, caller, kind, door, context_id, lineage, summary, is_answer, state, turn,
    delivery, attempt, deadline_at, created_at, ended_at`;
  await app.sql`insert into tasks (id, request, ${copied})
    select gen_random_uuid(), '', ${copied} from tasks, generate_series(1, ${limits.taskStatsRows}::int) where id = ${id}`;
  const figures = await stats(org);
  expect(sum(figures, "completed")).toBe(limits.taskStatsRows);
  expect(Date.parse(figures.partial_before)).toBeGreaterThan(Date.parse(figures.buckets[0].start));
});
