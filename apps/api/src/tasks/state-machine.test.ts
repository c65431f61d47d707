import fc from "fast-check";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { act, enqueue, makeDue, passDeadline, readTask, receive, taskWhen } from "../../test/messaging.ts";

const SEED = 20_260_704;
const ENDS = ["completed", "failed", "rejected", "canceled"];
const NEXT = { submitted: ["working", ...ENDS], working: ["submitted", ...ENDS] };

// Each move gives the outcome that it was told is its own, if any.
const replyAs =
  (state: string) =>
  async ({ agent, held }, via) => {
    const { status } = await act(agent, "reply", held, { state, text: state }, agent.at(via));
    expect([200, 401, 409]).toContain(status);
    return status === 200 ? `reply:${state}` : undefined;
  };

const moves = {
  complete: replyAs("completed"),
  fail: replyAs("failed"),
  reject: replyAs("rejected"),
  async cancel({ org, id }, via) {
    const { status } = await org.at(via).post(`/tasks/${id}/cancel`);
    expect([200, 409]).toContain(status);
    return status === 200 ? "canceled" : undefined;
  },
  async progress({ agent, held }, via) {
    expect([200, 401, 409]).toContain((await act(agent, "progress", held, { text: "note" }, agent.at(via))).status);
  },
  async lapse({ app, agent, id }, via) {
    await makeDue(app, id);
    expect([200, 401]).toContain((await agent.at(via).post(`${agent.path}/inbox/receive`, { wait_secs: 0 })).status);
  },
  deadline: async ({ app, id }) => void (await passDeadline(app, id)),
  swept: async ({ org, id }) => void (await taskWhen(org, id, { state: "failed" })),
  async remove({ org, agent }, via) {
    expect([200, 404]).toContain((await org.at(via).delete(agent.path)).status);
  },
};

/** The outcome that each move can bring about. Those of the sweeps may come at any time after their move. */
const AT_ONCE = {
  complete: "reply:completed",
  fail: "reply:failed",
  reject: "reply:rejected",
  cancel: "canceled",
  remove: "workspace_removed",
};
const BY_SWEEP = { lapse: "lease_expired", deadline: "expired" };

/** The model: the first round with a decisive move ends the task, unless a sweep that was set off came first. */
function possibleOutcomes(rounds, lastTry: boolean) {
  const decisive = rounds.findIndex((round) => round.some((move) => move in AT_ONCE));
  const earlier = rounds.slice(0, decisive + 1).flat();
  const swept = earlier.filter((move) => move === "deadline" || (move === "lapse" && lastTry));
  return [...rounds[decisive].map((move) => AT_ONCE[move]), ...swept.map((move) => BY_SWEEP[move])].filter(Boolean);
}

const anyMove = fc.constantFrom("progress", ...Object.keys(BY_SWEEP), ...Object.keys(AT_ONCE));
const scenario = fc.record({
  start: fc.constantFrom("waiting", "leased", "on its last try"),
  rounds: fc.array(fc.array(anyMove, { minLength: 1, maxLength: 4 }), { maxLength: 2 }),
  last: fc.shuffledSubarray(Object.keys(AT_ONCE), { minLength: 2 }),
  firstReplica: fc.nat(1),
});

/** Each outcome comes first at least once, however the races fall. */
const headStarts = [
  ...Object.keys(AT_ONCE).map((move) => [[move]]),
  ...Object.keys(BY_SWEEP).map((move) => [[move], ["swept"]]),
].map((rounds) => [{ start: "on its last try", rounds, last: Object.keys(AT_ONCE), firstReplica: 0 }]);

test("under racing replies, cancels, lapses and removals, a task ends once", { timeout: 180_000 }, async ({
  app,
  org,
  start,
}) => {
  const replicas = [app.url, (await start(app.sameInstallation)).url];
  const watcher = await org.socket();
  const outcomesSeen = new Set();

  const property = fc.asyncProperty(scenario, async ({ start, rounds: early, last, firstReplica }) => {
    const [agent, sender] = await Promise.all([org.newAgent(), org.newAgent()]);
    const id = await enqueue(sender, agent, "race");
    const [held = { task_id: id }] = start === "waiting" ? [] : await receive(agent);
    if (start === "on its last try") await app.sql`update tasks set attempt = 5 where id = ${id}`;

    const rounds = [...early, last];
    const world = { app, org, agent, id, held };
    const winners = new Set();
    for (const round of rounds) {
      const told = await Promise.all(round.map((move, n) => moves[move](world, replicas[(firstReplica + n) % 2])));
      for (const outcome of told) if (outcome) winners.add(outcome);
    }

    const task = await readTask(org, id);
    const outcome = task.error_code ?? `reply:${task.state}`;
    outcomesSeen.add(outcome);
    const mayRunOut = start === "on its last try" || early.flat().filter((move) => move === "lapse").length > 4;
    expect(possibleOutcomes(rounds, mayRunOut)).toContain(outcome);
    expect([...winners]).toEqual(outcome === "canceled" || outcome.startsWith("reply:") ? [outcome] : []);
    expect(task.answer).toBe(task.error_code ? null : task.state);

    const results = await receive(sender);
    expect(results).toMatchObject([{ kind: "result", message: { metadata: { result_of: id, state: task.state } } }]);
    // Frames come in the order of commit, so this one follows every frame of the race.
    await watcher.next(
      "TASK_STATE",
      ({ payload }) => payload.task_id === results[0].task_id && payload.state === "working",
    );
    const states = watcher.frames
      .filter(({ event, payload }) => event === "TASK_STATE" && payload.task_id === id)
      .map(({ payload }) => payload.state);
    expect([states[0], states.at(-1)]).toEqual(["submitted", task.state]);
    for (const [index, state] of states.slice(1).entries())
      expect(NEXT[states[index]] ?? [], `${states}`).toContain(state);
  });
  await fc.assert(property, { seed: SEED, numRuns: 40, examples: headStarts, endOnFailure: true });
  expect(outcomesSeen).toEqual(new Set(Object.values({ ...AT_ONCE, ...BY_SWEEP })));
});
