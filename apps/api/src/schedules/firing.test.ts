import { Database } from "@flotilla/db";
import { expect } from "vitest";
import { answerWith, test } from "../../test/fixtures.ts";
import { act, logOf, newPushAgent, newSlowAgent, nextMessage, receive } from "../../test/messaging.ts";
import { newSchedule, scheduleOf, statuses } from "../../test/schedules.ts";
import { prune } from "../activity/prune.ts";
import { createCommit } from "../tasks/commit.ts";
import { firingOf } from "./firing.ts";
import { changedSettings } from "./settings.ts";
import { insertSchedules, readRoutines, readSchedules, updateSchedules } from "./store.ts";

const tasksOf = (app, schedule) => app.sql`select id from tasks where caller = ${`schedule:${schedule.id}`}`;
const skipped = (words: string) => ({ status: "skipped", task_id: null, error_detail: expect.stringContaining(words) });

test.concurrent("a reminder fires by itself, once, and can be set again", async ({ app, org, expect }) => {
  const agent = await org.newAgent();
  const reminder = await newSchedule(app, agent, agent, { delay_secs: 1, prompt: "Stretch" });
  expect(await nextMessage(agent)).toMatchObject({ kind: "trigger", text: "Stretch" });
  const fired = await reminder.read();
  expect(fired).toMatchObject({ enabled: false, next_run_at: null, run_count: 1 });
  expect(Date.parse(fired.last_run_at)).toBeGreaterThanOrEqual(Date.parse(fired.run_at));

  expect((await agent.patch(reminder.path, { name: "Renamed", run_at: fired.run_at })).status).toBe(200);
  expect((await agent.patch(reminder.path, { enabled: true })).body.error).toContain("run_at must be in the future");
  await agent.patch(reminder.path, { delay_secs: 3600 });
  expect(await reminder.read()).toMatchObject({ enabled: true, run_count: 1 });
});

test.concurrent("after downtime one run makes up for all, and an interval keeps its beat", async ({
  app,
  org,
  expect,
}) => {
  const agent = await org.newAgent();
  const schedule = await newSchedule(app, org, agent, { interval_secs: 3600 });
  const [{ beat }] = await app.sql`
    update schedules set next_run_at = next_run_at - interval '100 hours 10 minutes' where id = ${schedule.id}
    returning next_run_at as beat`;
  await expect.poll(schedule.read).toMatchObject({ run_count: 1 });
  expect(Date.parse((await schedule.read()).next_run_at) - beat.getTime()).toBe(100 * 3600_000);

  const yearly = await newSchedule(app, org, agent, { cron_expr: "@yearly" });
  const { next_run_at } = await yearly.read();
  await yearly.tick(5 * 366 * 86_400);
  expect(await yearly.read()).toMatchObject({ run_count: 1, next_run_at });
  expect(await receive(agent)).toHaveLength(2);
});

test.concurrent("so does a run in an inbox, and only a good answer clears a failure", async ({ app, org, expect }) => {
  const agent = await org.newAgent();
  const schedule = await newSchedule(app, org, agent);
  const run = async () => (await org.post(`${schedule.path}/run`)).body;
  await act(agent, "reply", await run(), { state: "failed", text: "No disk" });
  const canceled = await run();
  expect(await schedule.read()).toMatchObject({ last_status: "error", last_error: "No disk" });
  await org.post(`/tasks/${canceled.task_id}/cancel`);
  for (let count = 0; count < 3; count++) await act(agent, "ack", await run());
  await act(agent, "reply", await run(), { parts: [{ kind: "data", data: { rows: 3 } }] });
  expect(statuses(await schedule.history()).reverse()).toEqual(["error", "error", "ok", "ok", "stale", "ok"]);
  expect(await schedule.read()).toMatchObject({ last_status: "ok", last_error: "", run_count: 6 });
});

test.concurrent("an agent that polls its log is held up by nothing it has read, and can finish a run", async ({
  app,
  org,
  expect,
}) => {
  const agent = await org.newAgent();
  const schedule = await newSchedule(app, org, agent);
  await schedule.tick();
  expect((await agent.inbox()).body).toMatchObject([
    { source_id: null, data: { text: expect.stringMatching(/trigger.* Report$/) } },
  ]);
  await schedule.tick();
  await agent.post(`${agent.path}/notify`, { message: "All is well" });
  expect(await schedule.history()).toMatchObject([
    { task_state: "submitted" },
    { status: "ok", task_state: "completed" },
  ]);
});

test.concurrent("an agent at full capacity is waited for, then skipped, and never starved", async ({
  app,
  org,
  expect,
}) => {
  const agent = await org.newAgent();
  await agent.heartbeat({ active_tasks: 1 });
  const [patient, starving, reminder] = await Promise.all(
    [{}, {}, { delay_secs: 3600 }].map((fields) => newSchedule(app, org, agent, fields)),
  );
  await Promise.all([patient.tick(), starving.tick(), reminder.tick()]);
  expect(await receive(agent)).toEqual([]);
  expect(await reminder.read()).toMatchObject({ enabled: true, next_run_at: expect.any(String) });

  await Promise.all([starving.outwait(), reminder.outwait()]);
  await expect.poll(starving.history).toMatchObject([skipped("full capacity after 120 seconds")]);
  await expect.poll(reminder.read).toMatchObject({ run_count: 1, enabled: false });
  await app.sql`update schedules set waits_lost = waits_lost + 2 where id = ${starving.id}`;
  await starving.tick();
  await starving.outwait();
  await expect.poll(starving.read).toMatchObject({ run_count: 1 });

  expect(await patient.history()).toEqual([]);
  await agent.heartbeat({ active_tasks: 0 });
  await expect.poll(patient.read).toMatchObject({ run_count: 1, last_status: "ok" });
});

test.concurrent("an absent agent finds one run, and its skips fill neither history nor log", async ({
  app,
  org,
  expect,
}) => {
  const agent = await org.newAgent();
  const schedule = await newSchedule(app, org, agent);
  await schedule.tick();
  await schedule.tick();
  expect(await schedule.history()).toMatchObject([skipped("not yet taken the previous run"), { status: "ok" }]);
  // As if 20 more had been skipped, of which the first is the oldest that the history shows.
  await app.sql`update schedules set skips = 20, last_entry = 21 where id = ${schedule.id}`;
  await schedule.tick();
  expect(statuses(await logOf(org, agent, "type=cron_run"))).toEqual(["skipped", "ok"]);
  const entries = async () =>
    (await app.sql`select entry::int from schedule_runs where schedule_id = ${schedule.id} order by 1`).map(
      (row) => row.entry,
    );
  expect(await entries()).toEqual([1, 22]);

  const waiting = await receive(agent);
  expect(waiting).toHaveLength(1);
  await act(agent, "reply", waiting[0], { text: "Back" });
  expect(await schedule.read()).toMatchObject({ last_status: "ok", run_count: 1 });
  expect(await entries()).toEqual([22]);
});

test.concurrent.for([
  ["was paused", (org, agent) => org.post(`${agent.path}/pause`), (org, agent) => org.post(`${agent.path}/resume`)],
  [
    "was over its budget",
    (org, agent) => org.patch(`${agent.path}/budget`, { budget_limit: 0 }),
    (org, agent) => org.patch(`${agent.path}/budget`, { budget_limit: null }),
  ],
])(
  "when the workspace %s, a run is skipped and a reminder is kept",
  async ([words, block, free], { app, org, expect }) => {
    const agent = await org.newAgent();
    const [daily, reminder] = [
      await newSchedule(app, org, agent),
      await newSchedule(app, org, agent, { delay_secs: 3600 }),
    ];
    await block(org, agent);
    await Promise.all([daily.tick(), reminder.tick()]);
    expect(await daily.history()).toMatchObject([skipped(words)]);
    expect(await daily.read()).toMatchObject({ enabled: true, last_status: "skipped", run_count: 0 });
    await reminder.outwait();
    expect(await reminder.read()).toMatchObject({ enabled: true, run_count: 0 });
    await free(org, agent);
    await reminder.outwait();
    await expect.poll(reminder.read).toMatchObject({ run_count: 1 });
  },
);

test.concurrent("a run by hand is refused as any message would be", async ({ app, org, expect }) => {
  const agent = await org.newAgent({ budget_limit: 0 });
  const schedule = await newSchedule(app, org, agent);
  expect((await org.post(`${schedule.path}/run`)).status).toBe(402);
  expect(await schedule.history()).toEqual([]);
});

test.concurrent("a routine that has fired equals its file, is not pruned, and does not fire again", async ({
  app,
  org,
  expect,
  onTestFinished,
}) => {
  const agent = await org.newAgent();
  const db = await Database.open({ ...app.config, url: app.database.url });
  onTestFinished(() => db.close());
  const spec = { run_at: "2020-01-01 09:00", timezone: "Asia/Tokyo", prompt: "Once\r\n" };
  const [made] = await db.inOrg(org.id, (tx) =>
    insertSchedules(tx, org.id, [{ workspaceId: agent.id, routineId: "once", spec }]),
  );
  const routine = scheduleOf(app, org, agent, made.id);
  expect(await routine.read()).toMatchObject({
    source: "template",
    routine_id: "once",
    enabled: false,
    next_run_at: null,
  });

  const reminder = await newSchedule(app, org, agent, { delay_secs: 3600 });
  const recent = await newSchedule(app, org, agent, { delay_secs: 3600 });
  const daily = await newSchedule(app, org, agent);
  await app.sql`update schedules set next_run_at = run_at where id = ${routine.id}`;
  await Promise.all([reminder.tick(9 * 86_400), recent.tick(), daily.tick()]);
  await expect.poll(routine.read).toMatchObject({ run_count: 1 });
  const [row] = await db.inOrg(org.id, (tx) => readRoutines(tx, [agent.id]));
  expect(changedSettings(row, spec)).toEqual([]);
  await db.inOrg(org.id, (tx) => updateSchedules(tx, org.id, [{ id: row.id, spec: { ...spec, name: "Renamed" } }]));
  expect(await routine.read()).toMatchObject({ name: "Renamed", next_run_at: null });

  await app.sql`update schedules set last_run_at = now() - interval '8 days' where org_id = ${org.id} and id <> ${recent.id}`;
  await prune({ db, config: app.config });
  const kept = (await org.get(`${agent.path}/schedules`)).body.map(({ id }) => id);
  expect(kept).toEqual([routine.id, recent.id, daily.id]);
});

test("a push's run ends as its task does: ok, error, or stale at the third empty answer", async ({ app, org }) => {
  const answers = ["Done", " ", "", "", undefined, "Back"];
  const agent = await newPushAgent(org, (_request, response) => {
    const text = answers.shift();
    return text === undefined ? void response.writeHead(500).end("Broken") : answerWith(text);
  });
  const schedule = await newSchedule(app, org, agent);
  const expected = ["ok", "ok", "ok", "stale", "error", "ok"];
  for (const status of expected) {
    await org.post(`${schedule.path}/run`);
    await expect
      .poll(async () => (await schedule.history())[0])
      .toMatchObject({ status, duration_ms: expect.any(Number) });
    expect((await schedule.read()).last_status).toBe(status);
  }
  expect((await schedule.history())[1].error_detail).toContain("HTTP 500");
  expect(statuses(await logOf(org, agent, "type=cron_run")).reverse()).toEqual(expected);
  expect(agent.server.requests[0].body.params.message.metadata.schedule_id).toBe(schedule.id);
});

test("a push that was fired by a replica that cannot send it is sent by another", async ({ start }) => {
  const first = await start();
  const org = await first.newOrg();
  const agent = await newPushAgent(org);
  const schedule = await newSchedule(first, org, agent);
  await first.close();

  // All that a replica has done when it dies just after the commit.
  const db = await Database.open({ ...first.config, url: first.database.url });
  const [row] = await db.inOrg(org.id, (tx) => readSchedules(tx, [agent.id]));
  const { scope, firing } = firingOf(row);
  const fire = () => createCommit(db)("fireSchedule", scope, { ...firing, revision: row.revision, following: null });
  const verdicts = [await fire(), await fire()];
  await db.close();
  expect(verdicts).toEqual([true, false]);

  const second = org.at((await start(first.sameInstallation)).url);
  await expect.poll(async () => statuses((await second.get(`${schedule.path}/history`)).body)).toEqual(["ok"]);
  expect(agent.server.requests).toHaveLength(1);
});

test("while a run outlasts its interval one more waits, and the rest are skipped", async ({ app, org }) => {
  const agent = await newSlowAgent(org);
  const socket = await org.socket();
  const schedule = await newSchedule(app, org, agent);
  await schedule.tick();
  await agent.reached();
  await schedule.tick();
  await schedule.tick();
  await org.patch(schedule.path, { prompt: "Edited while it waits" });
  expect(await schedule.history()).toMatchObject([skipped("earlier run was still waiting"), { status: "running" }]);
  expect((await socket.next("CRON_SKIPPED")).payload.reason).toBe("an earlier run was still waiting");

  agent.answer("Done");
  await expect.poll(async () => statuses(await schedule.history())).toEqual(["ok", "skipped", "ok"]);
  const prompts = agent.server.requests.map(({ body }) => body.params.message.parts[0].text);
  expect(prompts).toEqual(["Report", "Edited while it waits"]);
});

test("a removal stops the schedules of the whole subtree, also while they fire or are made", async ({ app, org }) => {
  const parent = await org.newAgent();
  const child = await org.newAgent({ parent_id: parent.id });
  const plans = await Promise.all([parent, child].map((agent) => newSchedule(app, org, agent)));
  const making = () => org.post(`${child.path}/schedules`, { interval_secs: 1, prompt: "Late" });
  const blocked = (words: string) => app.sql`
    select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock' and strpos(query, ${words}) > 0`;
  // The firings wait at the feeds, where the removal joins them.
  const racing = await app.sql.begin(async (sql) => {
    await sql`select from feeds where org_id = ${org.id} for no key update`;
    await app.sql`update schedules set next_run_at = now() where org_id = ${org.id}`;
    await expect.poll(() => blocked("apply_steps")).not.toHaveLength(0);
    const requests = [making(), org.delete(`${parent.path}?confirm=true`), making(), child.heartbeat()];
    await expect.poll(() => blocked('from "feeds"')).not.toHaveLength(0);
    return requests;
  });
  expect((await Promise.all(racing))[1].status).toBe(200);
  const live = await app.sql`select from schedules where org_id = ${org.id} and (enabled or next_run_at is not null)`;
  expect(live).toHaveLength(0);
  expect(await app.sql`select from tasks where org_id = ${org.id} and ended_at is null`).toHaveLength(0);
  for (const plan of plans) expect((await tasksOf(app, plan)).length).toBeLessThanOrEqual(1);

  await org.delete(`${parent.path}?purge=true`);
  expect(await app.sql`select from schedules where org_id = ${org.id}`).toHaveLength(0);
});

test("one org's mass of due schedules fires once each, and does not go before another's one", async ({ app, org }) => {
  const MASS = 500;
  const other = await app.newOrg();
  const model = await newSchedule(app, org, await org.newAgent());
  const lone = await newSchedule(app, other, await other.newAgent());
  await app.sql`
    with due as (update schedules set next_run_at = now() where id = ${lone.id})
    insert into schedules overriding user value
    select copy.* from schedules model, generate_series(1, ${MASS}) n,
      jsonb_populate_record(model, jsonb_build_object('id', md5(n::text), 'next_run_at', now() - interval '1 minute')) copy
    where model.id = ${model.id}`;
  await expect.poll(() => app.sql`select from schedules where org_id = ${org.id} and run_count = 1`).toHaveLength(MASS);
  const [{ id }] = await tasksOf(app, lone);
  const [counts] = await app.sql`
    select count(*)::int as made, count(*) filter (where seq < (select seq from tasks where id = ${id}))::int as ahead
    from tasks where org_id = ${org.id}`;
  expect(counts.made).toBe(MASS);
  expect(counts.ahead).toBeLessThanOrEqual(100);
});
