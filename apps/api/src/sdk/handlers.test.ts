import { TaskError } from "@flotilla/sdk";
import { describe, expect } from "vitest";
import { message, test } from "../../test/fixtures.ts";
import { aborted, gate, sdkAgent, startAgent } from "../../test/sdk.ts";

// One handler must behave the same whether its messages are polled or pushed.
describe.for(["run", "serve"])("a handler under %s", (way) => {
  async function pair(org, handler, options = {}) {
    const boss = await org.newAgent({ name: "Boss" });
    const worker = await org.newAgent({ name: "Worker", parent_id: boss.id });
    return { boss, worker, sender: sdkAgent(boss), ...(await startAgent(worker, handler, { way, ...options })) };
  }
  const stateOf = async (org, id: string) => (await org.get(`/tasks/${id}`)).body.state;

  test("answers a peer and a person, and knows which is which", async ({ org }) => {
    const { boss, worker, sender, tasks } = await pair(org, (task) => `You said: ${task.text}`, {
      card: { name: "Echo" },
    });
    expect((await org.get(worker.path)).body).toMatchObject({ status: "online", agent_card: { name: "Echo" } });
    const answer = await sender.send("worker", "héllo 🌍", { contextId: "chat-1" });
    expect(answer).toMatchObject({ text: "You said: héllo 🌍", state: "completed", contextId: "chat-1" });
    expect(`${answer}`).toBe("You said: héllo 🌍");
    expect(tasks[0]).toMatchObject({ id: answer.taskId, kind: "peer_agent", peerId: boss.id, attempt: 1 });

    expect((await org.with({ Prefer: "wait=50" }).post(`${worker.path}/a2a`, message("hi"))).text).toContain(
      "You said: hi",
    );
    expect(tasks[1]).toMatchObject({ kind: "canvas_user", peerId: undefined, parts: [{ text: "hi" }] });
  });

  test("says what its return value or its error stands for", async ({ org }) => {
    const data = { kind: "data", data: { n: 1 } };
    const returns = {
      nothing: undefined,
      done: { state: "completed" },
      parts: { parts: [data] },
      rejected: { state: "rejected", text: "not my job" },
      number: 42,
      object: { answer: 42 },
      bigint: { parts: [{ kind: "data", data: { n: 1n } }] },
      huge: "x".repeat(10.5 * 2 ** 20),
    };
    const { sender, tasks } = await pair(org, ({ text }) =>
      text in returns ? returns[text] : Promise.reject(new Error(text)),
    );
    const outcome = (text: string) => sender.send("Worker", text).catch((error) => error);
    const failure = (text: string) => ({ name: "TaskError", state: "failed", message: expect.stringContaining(text) });

    for (const name of ["nothing", "done"]) expect(await outcome(name)).toMatchObject({ state: "completed", text: "" });
    expect((await outcome("parts")).parts).toEqual([data]);
    expect(await outcome("rejected")).toMatchObject({ name: "TaskError", state: "rejected", message: "not my job" });
    for (const name of ["number", "object"]) expect(await outcome(name)).toMatchObject(failure("must return a string"));
    expect(await outcome("bigint")).toMatchObject(failure("BigInt"));
    expect(await outcome("huge")).toMatchObject(failure("10 MiB"));
    expect(await outcome("out of paper")).toMatchObject({ ...failure("out of paper"), code: undefined });
    expect(tasks).toHaveLength(9);
  });

  test("streams notes and pieces as they come, and the answer is the pieces alone", async ({ org }) => {
    const seen = gate();
    const { worker, sender, tasks } = await pair(org, async (task) => {
      await task.progress("thinking");
      await task.stream("one ");
      await seen;
      for (const piece of ["two ", "", "three"]) void task.stream(piece);
    });
    const stream = await org.fetch("POST", `/a2a/${worker.id}/`, {
      ...message("go", { kind: "message" }),
      method: "message/stream",
    });
    let received = "";
    for await (const chunk of stream.body.pipeThrough(new TextDecoderStream())) {
      received += chunk;
      if (received.includes('"one "')) seen.open();
    }
    expect(received).toMatch(/thinking.*"one ".*"two three".*completed/s);
    expect((await org.get(`/tasks/${tasks[0].id}`)).text).toContain("one two three");
    expect((await sender.send("Worker", "again")).text).toBe("one two three");
  });

  test("shows an artifact before its reply has it", async ({ org }) => {
    const [seen, chart] = [gate(), { artifactId: "chart", parts: [{ kind: "data", data: { bars: 3 } }] }];
    const { worker, sender } = await pair(org, (task) =>
      task
        .artifact(chart)
        .then(() => seen)
        .then(() => ({ artifacts: [chart] })),
    );
    const stream = await org.fetch("POST", `/a2a/${worker.id}/`, {
      ...message("go", { kind: "message" }),
      method: "message/stream",
    });
    for await (const chunk of stream.body.pipeThrough(new TextDecoderStream())) if (chunk.includes("bars")) seen.open();
    expect((await sender.send("Worker", "again")).parts).toEqual(chart.parts);
  });

  test("asks for input, and gets it in the same task", async ({ org }) => {
    const { sender, tasks } = await pair(org, ({ text }) =>
      text === "book" ? { state: "input-required", text: "Which day?" } : `Booked ${text}`,
    );
    const asked = await sender.send("Worker", "book");
    expect(asked).toMatchObject({ state: "input-required", text: "Which day?" });
    const { taskId } = asked;
    expect(await sender.send("Worker", "Friday", { taskId })).toMatchObject({
      state: "completed",
      text: "Booked Friday",
      taskId,
    });
    expect(tasks.map(({ id }) => id)).toEqual([taskId, taskId]);
  });

  test("hears that its task was canceled, and goes on to the next", async ({ org }) => {
    const handler = async (task) => (task.text === "next" ? "fine" : aborted(task).then(() => "too late"));
    const { sender, tasks, handling, warnings } = await pair(org, handler, { concurrency: 1, leaseSecs: 3 });
    const { taskId, state } = await sender.send("Worker", "slow", { waitSecs: 0 });
    expect(["submitted", "working"]).toContain(state);
    await handling();
    await sender.cancel("Worker", taskId);
    await aborted(tasks[0]);
    await expect(sender.check("Worker", taskId)).rejects.toMatchObject({ constructor: TaskError, state: "canceled" });
    expect((await sender.send("Worker", "next")).text).toBe("fine");
    expect(warnings).toEqual([]);
  });

  test("handles no more at once than its concurrency, and shows what it is doing", async ({ org }) => {
    const finish = gate();
    const { worker, sender, tasks, handling } = await pair(org, () => finish, { concurrency: 2 });
    const sent = [];
    for (const text of ["first", "second\nin detail", "third"]) {
      sent.push(await sender.send("Worker", text, { waitSecs: 0 }));
      await handling(Math.min(sent.length, 2));
    }
    const shown = async () => (await org.get(worker.path)).body;
    await expect.poll(shown).toMatchObject({ active_tasks: 2, current_task: "second" });
    expect(tasks).toHaveLength(2);
    finish.open("done");
    await expect.poll(() => stateOf(org, sent[2].taskId)).toBe("completed");
    await expect.poll(shown).toMatchObject({ active_tasks: 0, current_task: "" });
  });

  test("calls a peer that calls it back, with one place each, and the tasks form a chain", async ({ org }) => {
    const ask = (peer: string, text: string) => async (task) => `${task.text}, ${(await task.send(peer, text)).text}`;
    const handler = (task) => (task.text === "back" ? "end" : ask("Boss", "out")(task));
    const { boss, sender, tasks } = await pair(org, handler, { concurrency: 1 });
    const middle = await startAgent(boss, ask("Worker", "back"), { way, concurrency: 1 });
    expect((await sender.send("Worker", "start")).text).toBe("start, out, end");
    const parentOf = async ({ id }) => (await org.get(`/tasks/${id}`)).body.parent_task_id;
    expect([await parentOf(middle.tasks[0]), await parentOf(tasks[1])]).toEqual([tasks[0].id, middle.tasks[0].id]);
  });

  test("waits for a person's approval", async ({ org }) => {
    const { worker, sender, tasks } = await pair(
      org,
      async (task) => (await task.requestApproval("Deploy", { reason: "Ready" })).status,
    );
    const answer = sender.send("Worker", "ship it");
    await expect.poll(async () => (await org.get("/approvals/pending")).body).toHaveLength(1);
    const [pending] = (await org.get("/approvals/pending")).body;
    expect(pending).toMatchObject({ action: "Deploy", reason: "Ready", task_id: tasks[0].id });
    await org.post(`${worker.path}/approvals/${pending.id}/decide`, { decision: "denied" });
    expect((await answer).text).toBe("denied");
  });

  test("reports itself wedged until a later task succeeds", async ({ org }) => {
    const { worker, sender, stop } = await pair(org, (task, agent) => {
      if (task.text === "wedge") agent.reportWedged("the model hangs".padEnd(2 ** 21, "."));
      return "ok";
    });
    const shown = async () => (await org.get(worker.path)).body;
    await sender.send("Worker", "wedge");
    await expect.poll(shown).toMatchObject({
      status: "degraded",
      active_tasks: 0,
      last_sample_error: expect.stringMatching(/^the model hangs/),
    });
    await sender.send("Worker", "work");
    await expect.poll(shown).toMatchObject({ status: "online" });

    await sender.send("Worker", "wedge");
    await expect.poll(shown).toMatchObject({ status: "degraded" });
    await stop();
    expect(await shown()).toMatchObject({ status: "degraded" });
  });

  test("gets the outcome of a message that it did not wait for in onResult", async ({ org }) => {
    const result = gate();
    const { boss, worker, tasks } = await pair(org, () => "unexpected", { onResult: result.open });
    await startAgent(boss, () => "granted");
    const { body } = await worker.post(`${boss.path}/a2a`, message("a raise?"));
    expect(await result).toMatchObject({
      kind: "result",
      text: "granted",
      peerId: boss.id,
      message: { metadata: { result_of: body.task_id } },
    });
    expect(tasks).toEqual([]);
  });

  test("finishes what it holds when it is stopped", async ({ org }) => {
    const finish = gate();
    const { sender, stop, handling } = await pair(org, () => finish, { graceSecs: 60 });
    const answer = sender.send("Worker", "slow");
    await handling();
    const ended = stop();
    finish.open("finished");
    expect([await ended, (await answer).text]).toEqual(["stopped", "finished"]);
  });

  test.for([
    ["paused", "POST", "/pause"],
    ["deleted", "DELETE", ""],
    ["revoked", "DELETE", "/tokens"],
  ])("ends with the reason %s, and says so at its next start", async ([reason, method, path], { org }) => {
    const { worker, sender, ended, tasks, handling } = await pair(
      org,
      aborted,
      way === "serve" ? { heartbeatSecs: 0.3 } : {},
    );
    await sender.send("Worker", "slow", { waitSecs: 0 });
    await handling();
    expect((await org.send(method, worker.path + path)).status).toBe(200);
    expect(await ended).toBe(reason);
    expect(tasks[0].signal.aborted).toBe(true);
    const again = sdkAgent(worker)[way](aborted, { signal: new AbortController().signal, onWarning() {} });
    if (reason === "paused") expect(await again).toBe(reason);
    else await expect(again).rejects.toMatchObject({ status: 401, message: expect.stringContaining(reason) });
  });
});
