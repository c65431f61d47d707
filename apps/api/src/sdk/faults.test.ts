import { ApiError, UnreachableError } from "@flotilla/sdk";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { recalled } from "../../test/memory.ts";
import { aborted, gate, sdkAgent, startAgent, startRelay } from "../../test/sdk.ts";

async function pair(org) {
  const boss = await org.newAgent({ name: "Boss" });
  return { boss, worker: await org.newAgent({ name: "Worker", parent_id: boss.id }) };
}

const lapse = (app, { id }) => app.sql`update tasks set due_at = now() where target_id = ${id} and state = 'working'`;
const textOf = async (sender, worker, taskId: string) => (await sender.check(worker.id, taskId)).text;

/** Drops the first answer to each distinct request that matches. */
function droppingOnce(pattern: RegExp) {
  const dropped = new Set();
  return ({ path, body }) =>
    pattern.test(path) && !dropped.has(path + body) && dropped.add(path + body) ? "drop" : undefined;
}

test("a lease is renewed for as long as its handler runs", async ({ app, org }) => {
  const { boss, worker } = await pair(org);
  const finish = gate();
  const { tasks, handling } = await startAgent(worker, () => finish, { leaseSecs: 3 });
  const answer = sdkAgent(boss).send("Worker", "slow");
  await handling();
  const dueAt = async () =>
    (await app.sql`select due_at from tasks where id = ${tasks[0].id}`)[0].due_at?.getTime() ?? 0;
  for (const _ of [1, 2]) await expect.poll(dueAt).toBeGreaterThan(await dueAt());
  finish.open("done");
  expect([(await answer).text, tasks.length]).toEqual(["done", 1]);
});

test("a handler is told when its lease has gone to another", async ({ app, org }) => {
  const { boss, worker } = await pair(org);
  const relay = await startRelay(app.url);
  const { tasks, handling } = await startAgent(worker, aborted, { url: relay.url, concurrency: 1, leaseSecs: 3 });
  await sdkAgent(boss).send("Worker", "slow", { waitSecs: 0 });
  await handling();
  relay.cut();
  await lapse(app, worker);
  expect((await sdkAgent(worker).inbox.receive()).messages).toMatchObject([{ attempt: 2 }]);
  relay.mend();
  await aborted(tasks[0]);
  expect(tasks[0].signal.reason.code).toBe("lease_lost");
});

test("a message that a stopping agent gives up is offered again at once, with the try not counted", async ({ org }) => {
  const { boss, worker } = await pair(org);
  const { stop, handling } = await startAgent(worker, () => new Promise(() => {}), { leaseSecs: 600 });
  const { taskId } = await sdkAgent(boss).send("Worker", "slow", { waitSecs: 0 });
  await handling();
  const { inbox } = sdkAgent(worker);
  expect(await inbox.peek()).toEqual([]);
  const [held] = await inbox.peek({ includeLeased: true });
  expect(held).toMatchObject({ task_id: taskId, lease_id: expect.any(String) });

  expect(await stop()).toBe("stopped");
  const { messages } = await inbox.receive();
  expect(messages).toMatchObject([{ task_id: taskId, attempt: 1 }]);
  await inbox.release(held);
  expect(await inbox.peek({ includeLeased: true })).toEqual(messages);
});

test("after a crash the task comes again, and its sub-calls are not repeated", async ({ app, org }) => {
  const { boss, worker } = await pair(org);
  const peer = await startAgent(boss, () => `answer ${peer.tasks.length}`);
  const [relay, asked, delegations] = [await startRelay(app.url), gate(), []];
  const handler = async (task) => {
    for (const _ of [1, 2]) await task.stream(`${(await task.send("Boss", "same question")).text}; `);
    delegations.push(await task.delegate("Boss", "in the background"));
    await task.requestApproval("Deploy", { waitSecs: 0 });
    if (task.attempt > 1) return;
    asked.open();
    await aborted(task);
  };
  const crashing = await startAgent(worker, handler, { url: relay.url });
  const answer = sdkAgent(boss).send("Worker", "go");
  await asked;
  relay.cut();
  await crashing.stop();
  await lapse(app, worker);

  await startAgent(worker, handler);
  expect((await answer).text).toBe("answer 1; answer 2; ");
  expect(delegations[1]).toBe(delegations[0]);
  expect((await org.get("/approvals/pending")).body).toHaveLength(1);
  expect(await app.sql`select from tasks where target_id = ${boss.id} and kind <> 'result'`).toHaveLength(3);
});

test("answers lost on the way duplicate no send, delegation, piece or reply", async ({ app, org }) => {
  const { boss, worker } = await pair(org);
  const relay = await startRelay(app.url, droppingOnce(/^\/a2a|delegate$|progress$|reply$/));
  const handler = async (task) => {
    if (task.text === "book") return { state: "input-required", text: "When?" };
    for (const piece of ["on ", task.text, "!"]) await task.stream(piece);
  };
  const { tasks, warnings } = await startAgent(worker, handler, { url: relay.url });
  const sender = sdkAgent(boss, { url: relay.url });
  const { taskId } = await sender.send("Worker", "book");
  expect((await sender.send("Worker", "Friday", { taskId })).text).toBe("on Friday!");
  const delegation_id = await sender.delegate("Worker", "Monday");
  await expect.poll(() => sender.delegations()).toMatchObject([{ delegation_id, response_preview: "on Monday!" }]);
  expect(tasks.map(({ text }) => text)).toEqual(["book", "Friday", "Monday"]);
  expect(relay.calls.filter(({ path }) => path.startsWith("/a2a"))).toHaveLength(4);
  expect(warnings).toEqual([]);
});

test("what cannot be told from a repeat is not sent again once it may have arrived", async ({ app, org }) => {
  const workspace = await org.newAgent();
  const relay = await startRelay(app.url, droppingOnce(/memories$/));
  const failure = await sdkAgent(workspace, { url: relay.url })
    .remember("once")
    .catch((error) => error);
  expect(failure).toMatchObject({ constructor: UnreachableError, mayHaveArrived: true });
  expect(await recalled(workspace)).toEqual(["once"]);
});

test("retries wait longer each time, and for as long as Retry-After asks", async ({ app, org }) => {
  const script = [[502], [503], [504], [429, { "Retry-After": "1" }]];
  const relay = await startRelay(app.url, (_call, response) => {
    if (script.length > 0)
      response.writeHead(...script.shift()).end(script.length % 2 ? "<html>" : '{"message":"away"}');
  });
  const agent = sdkAgent(await org.newAgent(), { url: relay.url });
  expect(await agent.secrets()).toEqual({});
  for (const [n, least] of [100, 200, 400, 1800].entries()) {
    expect(relay.calls[n + 1].at - relay.calls[n].at).toBeGreaterThan(least - 5);
  }

  script.push([429, { "Retry-After": new Date(Date.now() + 86_400_000).toUTCString() }]);
  await expect(agent.secrets()).rejects.toMatchObject({ constructor: ApiError, code: "rate_limited" });
  script.push([429]);
  await agent.remember("a refused request was not handled, so it goes again");
  expect(await agent.recall()).toHaveLength(1);
});

test("the loop outlasts a server error, and a proxy's error page", async ({ app, org }) => {
  const { boss, worker } = await pair(org);
  const script = [
    [500, '{"error":"oops","code":"internal_error"}'],
    [404, "no such backend"],
  ];
  const relay = await startRelay(app.url, ({ path }, response) => {
    const [status, body] = (path.endsWith("/receive") && script.shift()) || [];
    if (status) response.writeHead(status).end(body);
  });
  const { warnings } = await startAgent(worker, () => "still here", { url: relay.url });
  expect((await sdkAgent(boss).send("Worker", "hello")).text).toBe("still here");
  expect(warnings).toEqual(["oops. Trying again", expect.stringContaining("HTTP 404")]);
});

test("a handler whose lease lapsed in an outage goes on when its message comes back", async ({ app, org }) => {
  const { boss, worker } = await pair(org);
  let held = false;
  const relay = await startRelay(app.url, ({ path }, response) => {
    if (held && path.endsWith("/progress")) response.writeHead(503).end();
  });
  const [finish, sender] = [gate(), sdkAgent(boss)];
  const handler = (task) => (task.text === "slow" ? finish : "quick");
  const { tasks, handling } = await startAgent(worker, handler, { url: relay.url, leaseSecs: 600 });
  held = true;
  const { taskId } = await sender.send("Worker", "slow", { waitSecs: 0 });
  await handling();
  await lapse(app, worker);
  await sender.send("Worker", "behind it");
  held = false;

  await tasks[0].progress("under the new lease");
  finish.open("done");
  await expect.poll(() => textOf(sender, worker, taskId)).toBe("done");
  expect((await org.get(`/tasks/${taskId}`)).body.attempt).toBe(2);
  expect(tasks.map(({ text }) => text)).toEqual(["slow", "behind it"]);
});

test("an agent and its caller carry on through a restart of the server", async ({ app, org, start }) => {
  const { boss, worker } = await pair(org);
  const first = await start(app.sameInstallation);
  const [relay, finish] = [await startRelay(first.url), gate()];
  const { tasks, handling, warnings } = await startAgent(worker, () => finish, { url: relay.url });
  const sender = sdkAgent(boss, { url: relay.url });
  const answer = sender.send("Worker", "before");
  await handling();

  await first.server.close();
  finish.open("done");
  await expect.poll(() => warnings[0]).toMatch(/cannot reach/);
  relay.target = app.url;
  expect([(await answer).text, (await sender.send("Worker", "after")).text]).toEqual(["done", "done"]);
  expect(tasks.map(({ text }) => text)).toEqual(["before", "after"]);
});
