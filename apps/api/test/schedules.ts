import { expect, vi } from "vitest";

/** Makes a schedule, by default a daily one, and gives ways to read it and to move its clock. */
export async function newSchedule(app, client, agent, fields = {}) {
  const isTimed = ["cron_expr", "interval_secs", "run_at", "delay_secs"].some((field) => field in fields);
  const body = { prompt: "Report", ...(!isTimed && { interval_secs: 86_400 }), ...fields };
  const created = await client.post(`${agent.path}/schedules`, body);
  expect(created.status, created.text).toBe(201);
  return scheduleOf(app, client, agent, created.body.id);
}

export function scheduleOf(app, client, agent, id: string) {
  const path = `${agent.path}/schedules/${id}`;
  /** Moves its times into the past, and waits for the turn that the sweep then gives it. */
  async function turnAfter(change) {
    const [{ revision }] = await app.sql`update schedules set ${change} where id = ${id} returning revision`;
    const turned = () => app.sql`select from schedules where id = ${id} and revision > ${revision}`;
    // `expect.poll` cannot tell which of several concurrent tests it is in.
    await vi.waitUntil(async () => (await turned()).length > 0, { timeout: 20_000, interval: 50 });
  }
  return {
    id,
    path,
    read: async () => (await client.get(`${agent.path}/schedules`)).body.find((each) => each.id === id),
    history: async () => (await client.get(`${path}/history`)).body,
    /** Its next run came due this long ago. */
    tick: (secs = 0) => {
      const then = app.sql`date_trunc('milliseconds', now()) - make_interval(secs => ${secs})`;
      return turnAfter(app.sql`next_run_at = ${then}, run_at = case when run_at is not null then ${then} end`);
    },
    /** Its waiting run has waited for two minutes. */
    outwait: () => turnAfter(app.sql`waiting_since = waiting_since - interval '120 seconds', recheck_at = now()`),
  };
}

export const statuses = (history) => history.map((run) => run.status);
