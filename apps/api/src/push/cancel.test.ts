import { describe, expect } from "vitest";
import { answering, doorOf, gate, newCardedAgent, says, stateOf, streamFrom, take, VERSIONS } from "../../test/door.ts";
import { test } from "../../test/fixtures.ts";
import { newSlowAgent } from "../../test/messaging.ts";
import { newOfficialAgent } from "../../test/official-sdk.ts";

const cancelsAt = (agent) =>
  agent.server.requests.filter(({ body }) => body.method === "tasks/cancel").map(({ body }) => body.params.id);

describe.each(VERSIONS)("an official %s agent is told of a cancel", (version) => {
  test("that came before it had named its task", async ({ org }) => {
    const agent = await newOfficialAgent(org, version);
    const arrival = agent.holdArrivals();
    const door = doorOf(org, agent);
    const { id } = await door.start("slow");
    await expect.poll(() => agent.turns).toHaveLength(1);
    expect(stateOf(await door.result("cancel", { id }))).toBe("canceled");
    arrival.open();
    await expect.poll(() => agent.canceled).toEqual([agent.turns[0].taskId]);
    expect(await door.get(id)).not.toHaveProperty("artifacts");
  });

  test("while it waits for input", async ({ org }) => {
    const agent = await newOfficialAgent(org, version);
    const door = doorOf(org, agent);
    await door.result("cancel", { id: (await door.send("ask")).id });
    await expect.poll(() => agent.canceled).toEqual([agent.turns[0].taskId]);
  });

  test("while it is polled, having no streams", async ({ org }) => {
    const agent = await newOfficialAgent(org, version, { streaming: false });
    const door = doorOf(org, agent);
    const [{ task }] = await take(await door.stream("slow"), (event) => event.artifactUpdate);
    await door.result("cancel", { id: task.id });
    await expect.poll(() => agent.canceled).toEqual([agent.turns[0].taskId]);
  });
});

test("a cancel hangs up on an agent that was called blocking, and the caller gets the canceled task", async ({
  org,
}) => {
  const agent = await newSlowAgent(org);
  const door = doorOf(org, agent);
  const waiting = door.send("hello");
  await agent.reached();
  await door.result("cancel", { id: (await door.result("list", {})).tasks[0].id });
  expect(stateOf(await waiting)).toBe("canceled");
  await expect.poll(() => agent.hangUps).toHaveLength(1);
});

test("an agent whose first word after a cancel is a question is told not to wait for the answer", async ({ org }) => {
  const canceled = gate();
  const agent = await newCardedAgent(org, "0.3", async (request) => {
    await canceled.opened;
    return answering(request, says.task("input-required", "Which?"));
  });
  const door = doorOf(org, agent);
  const { id } = await door.start("hello");
  await door.result("cancel", { id });
  canceled.open();
  await expect.poll(() => cancelsAt(agent)).toEqual(["own-task"]);
  expect(stateOf(await door.get(id))).toBe("canceled");
});

test("an agent that runs out of time is told to stop", async ({ org }) => {
  const agent = await newCardedAgent(org, "0.3", (request, response) =>
    request.body.method === "tasks/cancel"
      ? answering(request, says.task("canceled"))
      : streamFrom(request, response)(says.task("input-required", "Which?")),
  );
  // It has named its task in an earlier turn, so this holds however soon the time is up.
  const { task } = (await take(await doorOf(org, agent).stream("hello")))[0];
  const hurried = doorOf(org.with({ "X-Timeout": "0.2" }), agent);
  const events = await take(await hurried.stream("this one", { taskId: task.id }));
  expect(events.at(-1).statusUpdate.metadata).toEqual({ error_code: "agent_timeout" });
  await expect.poll(() => cancelsAt(agent)).toEqual(["own-task"]);
});
