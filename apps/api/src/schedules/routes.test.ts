import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { logOf, receive, UUID } from "../../test/messaging.ts";
import { newSchedule, scheduleOf } from "../../test/schedules.ts";

test("a schedule is made, listed, run, changed and deleted", async ({ app, org }) => {
  const agent = await org.newAgent();
  const socket = await org.socket();
  const fields = { name: "Leap", cron_expr: "0 0 29 2 *", timezone: "Asia/Tokyo" };
  const created = await org.post(`${agent.path}/schedules`, { ...fields, prompt: "One\r\nTwo\r" });
  const next_run_at = expect.stringMatching(/-02-28T15:00:00.000Z$/);
  expect(created.status).toBe(201);
  expect(created.body).toEqual({ id: expect.stringMatching(UUID), status: "created", next_run_at });
  await socket.next("SCHEDULES_CHANGED", agent.id);

  const schedule = scheduleOf(app, org, agent, created.body.id);
  const later = await newSchedule(app, org, agent, { enabled: false });
  expect((await agent.get(`${agent.path}/schedules`)).body).toEqual([
    {
      ...fields,
      id: schedule.id,
      workspace_id: agent.id,
      interval_secs: null,
      run_at: null,
      prompt: "One\nTwo",
      enabled: true,
      last_run_at: null,
      next_run_at,
      run_count: 0,
      last_status: "",
      last_error: "",
      source: "runtime",
      routine_id: null,
      made_by: "admin",
      max_chain: 0,
      chain_depth: 0,
      created_at: expect.any(String),
      updated_at: expect.any(String),
    },
    expect.objectContaining({ id: later.id, name: "", cron_expr: "", timezone: "UTC", next_run_at: null }),
  ]);

  const { body: fired } = await org.post(`${schedule.path}/run`);
  const task_id = fired.task_id;
  expect(fired).toEqual({ status: "fired", workspace_id: agent.id, prompt: "One\nTwo", task_id });
  expect(await receive(agent)).toMatchObject([
    { task_id, kind: "trigger", peer_id: null, peer_name: "Schedule: Leap", text: "One\nTwo" },
  ]);
  const named = { schedule_id: schedule.id, schedule_name: "Leap" };
  const request = { ...named, cron_expr: fields.cron_expr, prompt: "One\nTwo" };
  expect(await schedule.history()).toEqual([
    {
      timestamp: expect.any(String),
      duration_ms: null,
      status: "ok",
      error_detail: "",
      request,
      task_id,
      task_state: "working",
    },
  ]);
  expect(await logOf(org, agent, "type=cron_run")).toMatchObject([
    { method: "cron", status: "ok", request_body: request },
  ]);
  expect((await socket.next("CRON_EXECUTED")).payload).toEqual({ ...named, status: "ok" });
  expect(await schedule.read()).toMatchObject({
    run_count: 1,
    last_status: "ok",
    next_run_at: created.body.next_run_at,
  });

  expect((await org.patch(schedule.path, { interval_secs: 3600 })).body).toEqual({ status: "updated" });
  expect(await schedule.read()).toMatchObject({ name: "Leap", cron_expr: "", interval_secs: 3600 });
  expect((await org.delete(schedule.path)).body).toEqual({ status: "deleted" });
  const elsewhere = `${(await org.newAgent()).path}/schedules/${later.id}`;
  for (const path of [schedule.path, elsewhere, `${agent.path}/schedules/nonsense`]) {
    const answers = [org.patch(path, {}), org.delete(path), org.post(`${path}/run`), org.get(`${path}/history`)];
    expect((await Promise.all(answers)).map((answer) => answer.status)).toEqual([404, 404, 404, 404]);
  }
});

test.concurrent("a timing that is wrong is refused by its field's name, and nothing changes", async ({ app, org }) => {
  const agent = await org.newAgent();
  const schedule = await newSchedule(app, org, agent);
  const before = await schedule.read();
  for (const [fields, field, words] of [
    [{ cron_expr: "0 0 30 2 *" }, "cron_expr", "never occurs"],
    [{ cron_expr: "* * * * * *" }, "cron_expr", "five fields"],
    [{ cron_expr: "@daily", timezone: "Berlin" }, "timezone", "IANA"],
    [{ run_at: "2020-01-01T00:00:00Z" }, "run_at", "must be in the future"],
    [{ run_at: "2999-01-01T00:00:00Z", delay_secs: 5 }, "delay_secs", "together with run_at"],
    [{ interval_secs: 0 }, "interval_secs", "at least 1"],
    [{ interval_secs: 5, prompt: "\r\n" }, "prompt", "is required"],
  ]) {
    const body = { prompt: "Go", ...fields };
    for (const answer of [await org.post(`${agent.path}/schedules`, body), await org.patch(schedule.path, body)])
      expect(answer).toMatchObject({ status: 400, body: { field, error: expect.stringContaining(words) } });
  }
  expect((await org.post(`${agent.path}/schedules`, { prompt: "Go" })).body.field).toBe("cron_expr");
  expect((await org.get(`${agent.path}/schedules`)).body).toEqual([before]);
});

test.concurrent("only a new timing moves the next run, and turning a schedule on makes up for nothing", async ({
  app,
  org,
}) => {
  const agent = await org.newAgent();
  const schedule = await newSchedule(app, org, agent, { interval_secs: 3600 });
  const { next_run_at } = await schedule.read();
  await org.patch(schedule.path, {
    name: "New",
    prompt: "New",
    interval_secs: 3600,
    enabled: true,
    timezone: "Asia/Tokyo",
  });
  expect(await schedule.read()).toMatchObject({ name: "New", prompt: "New", next_run_at });

  await org.patch(schedule.path, { enabled: false });
  expect(await schedule.read()).toMatchObject({ enabled: false, next_run_at: null });
  await org.patch(schedule.path, { enabled: true });
  const resumed = await schedule.read();
  expect(Date.parse(resumed.next_run_at)).toBeGreaterThan(Date.parse(next_run_at));

  await org.patch(schedule.path, { run_at: "2999-01-01 09:00" });
  expect(await schedule.read()).toMatchObject({
    next_run_at: "2999-01-01T00:00:00.000Z",
    interval_secs: null,
    run_count: 0,
  });
  await org.patch(schedule.path, { cron_expr: "@yearly" });
  await org.patch(schedule.path, { timezone: "UTC" });
  expect((await schedule.read()).next_run_at).toMatch(/-01-01T00:00:00.000Z$/);
});

test.concurrent("an agent changes only the schedules that it made", async ({ app, org }) => {
  const agent = await org.newAgent();
  const [theirs, own] = [await newSchedule(app, org, agent, { enabled: false }), await newSchedule(app, agent, agent)];
  const before = await theirs.read();
  for (const answer of [
    agent.patch(theirs.path, { enabled: true }),
    agent.delete(theirs.path),
    agent.post(`${theirs.path}/run`),
  ])
    expect((await answer).status).toBe(403);
  expect(await theirs.read()).toEqual(before);
  expect((await agent.patch(own.path, { name: "Mine" })).status).toBe(200);
  expect(await own.read()).toMatchObject({ name: "Mine", made_by: "agent" });
  expect((await agent.delete(own.path)).status).toBe(200);
});

test.concurrent("a chain has one follow-up for each run, and ends at max_chain", async ({ app, org }) => {
  const agent = await org.newAgent();
  const follow = (schedule, fields = {}) => agent.post(`${schedule.path}/follow-up`, { delay_secs: 3600, ...fields });
  const first = await newSchedule(app, org, agent, { delay_secs: 3600, max_chain: 2, prompt: "Check the build" });
  expect(await follow(first)).toMatchObject({ status: 409, body: { error: expect.stringContaining("not run yet") } });
  await first.tick();
  expect((await receive(agent))[0].text).toContain(`[Schedule ${first.id}. Follow-ups left: 2.`);
  expect((await follow(first, { delay_secs: null, run_at: "2020-01-01 00:00" })).status).toBe(400);

  const raced = await Promise.all([follow(first), follow(first), follow(first)]);
  expect(raced.map((answer) => answer.status).sort()).toEqual([201, 409, 409]);
  const made = raced.find((answer) => answer.status === 201).body;
  expect(made.follow_ups_left).toBe(1);
  const second = scheduleOf(app, agent, agent, made.id);
  expect(await second.read()).toMatchObject({ prompt: "Check the build", chain_depth: 1, made_by: "agent" });
  expect((await agent.patch(second.path, { max_chain: 3 })).status).toBe(403);
  expect((await agent.patch(second.path, { interval_secs: 60 })).status).toBe(403);
  await second.tick();
  expect((await agent.patch(second.path, { delay_secs: 60 })).status).toBe(403);

  const third = scheduleOf(app, agent, agent, (await follow(second, { prompt: "Give up" })).body.id);
  await third.tick();
  expect((await receive(agent)).at(-1).text).toBe(
    `Give up\n\n[Schedule ${third.id}. Follow-ups left: 0. This is the last.]`,
  );
  expect(await follow(third)).toMatchObject({
    status: 409,
    body: { error: expect.stringContaining("max_chain is 2") },
  });
});

test.concurrent("at the limit, a reminder that has fired makes room, and nothing else does", async ({ app, org }) => {
  const agent = await org.newAgent();
  const spent = await newSchedule(app, agent, agent, { delay_secs: 3600 });
  await spent.tick();
  await app.sql`
    insert into schedules overriding user value
    select copy.* from schedules model, generate_series(2, ${limits.schedulesPerWorkspace}),
      lateral (select gen_random_uuid() as id where generate_series > 0) fresh,
      jsonb_populate_record(model, jsonb_build_object('id', fresh.id, 'last_run_at', null)) copy
    where model.id = ${spent.id}`;
  await newSchedule(app, agent, agent);
  expect(await spent.read()).toBeUndefined();
  const refused = await agent.post(`${agent.path}/schedules`, { delay_secs: 5, prompt: "Go" });
  expect(refused).toMatchObject({ status: 429, body: { error: expect.stringContaining("1000 schedules") } });
  expect((await agent.get(`${agent.path}/schedules`)).body).toHaveLength(limits.schedulesPerWorkspace);
});
