import { describe, expect } from "vitest";
import { gist, gists, stateOf, take, textOf, unwrap, VERSIONS } from "../../test/door.ts";
import { test } from "../../test/fixtures.ts";
import { UUID } from "../../test/messaging.ts";
import { agentKinds, officialClient } from "../../test/official-sdk.ts";

const pairs = VERSIONS.flatMap((version) => Object.keys(agentKinds).map((kind) => [version, kind]));
const isPiece = (event) => event.artifactUpdate;

describe.each(pairs)("the official %s client and a %s agent", (version, kind) => {
  async function meet(org) {
    const agent = await agentKinds[kind](org);
    const key = await org.newToken({ scope: "caller", workspace_ids: [agent.id] });
    return { agent, client: await officialClient(key, agent, version) };
  }

  test("a send waits for the answer, and get gives the same task", async ({ org }) => {
    const { client } = await meet(org);
    const task = await client.send("hello");
    expect(task).toMatchObject({
      id: expect.stringMatching(UUID),
      contextId: expect.stringMatching(UUID),
      status: { state: "TASK_STATE_COMPLETED", message: { role: "ROLE_AGENT", parts: [{ text: "done" }] } },
      artifacts: [{ artifactId: "answer", parts: [{ text: "hello" }] }],
    });
    expect(task.history[0]).toMatchObject({ role: "ROLE_USER", parts: [{ text: "hello" }], taskId: task.id });
    expect(await client.get(task.id)).toEqual(task);
  });

  test("a stream gives each piece while the agent still works", async ({ org }) => {
    const { agent, client } = await meet(org);
    const stream = client.stream("slow");
    const early = await take(stream, isPiece);
    expect(gists(early)).toEqual(["task submitted", "working: thinking", "=Hel"]);
    agent.halfway.open();
    const late = await take(stream);
    expect(gists(late)).toEqual(["+lo", "completed: done"]);

    const { id, contextId } = early[0].task;
    for (const event of [...early.slice(1), ...late]) expect(unwrap(event)).toMatchObject({ taskId: id, contextId });
    expect((await client.get(id)).artifacts.map(textOf)).toEqual(["Hello"]);
  });

  test("a send that does not wait can be subscribed to, from the task as it stands", async ({ org }) => {
    const { agent, client } = await meet(org);
    const { id, status } = await client.start("slow");
    expect(status.state).toMatch(/SUBMITTED|WORKING/);
    await expect.poll(async () => (await client.get(id)).artifacts).toBeDefined();

    const stream = client.subscribe(id);
    const { task } = (await stream.next()).value;
    expect([gist({ task }), task.artifacts.map(textOf)]).toEqual(["task working: thinking", ["Hel"]]);
    agent.halfway.open();
    expect(gists(await take(stream))).toEqual(["+lo", "completed: done"]);
    await expect(take(client.subscribe(id))).rejects.toMatchObject({ envelopeCode: -32004 });
  });

  test("a cancel ends the task and its stream, and reaches the agent", async ({ org }) => {
    const { agent, client } = await meet(org);
    const stream = client.stream("slow");
    const [{ task }] = await take(stream, isPiece);
    expect(stateOf(await client.cancel(task.id))).toBe("canceled");
    expect(gists(await take(stream))).toEqual(["canceled"]);

    // An inbox agent hears of it when it next reports.
    if (kind === "inbox") agent.halfway.open();
    await expect.poll(() => agent.canceled).toEqual([agent.turns[0].taskId]);
    expect(stateOf(await client.cancel(task.id))).toBe("canceled");
  });

  test("questions are answered in the same task, blocking, streamed or without waiting", async ({ org }) => {
    const { agent, client } = await meet(org);
    const asked = await client.send("ask");
    expect(gist({ task: asked })).toBe("task input-required: Which city?");
    const again = await take(client.stream("ask", { taskId: asked.id, contextId: asked.contextId }));
    expect(gists(again)).toEqual(["task submitted", "input-required: Which day?"]);

    await client.start("Monday", { taskId: asked.id });
    await expect.poll(async () => stateOf(await client.get(asked.id))).toBe("completed");
    const { history, artifacts } = await client.get(asked.id);
    expect(history.map(textOf).slice(0, 5)).toEqual(["ask", "Which city?", "ask", "Which day?", "Monday"]);
    expect(artifacts.map(textOf)).toEqual(["Monday"]);
    expect(new Set(agent.turns.map(({ taskId, contextId }) => taskId + contextId)).size).toBe(1);
    expect(agent.turns).toHaveLength(3);
  });

  test("file and data parts arrive and come back as they were", async ({ org }) => {
    const { agent, client } = await meet(org);
    const parts = [
      { text: "look", metadata: { lang: "en" } },
      { raw: Buffer.from([0, 255, 128, 7]).toString("base64"), filename: "a.bin", mediaType: "image/png" },
      { url: "https://files.example/b.pdf", filename: "b.pdf", mediaType: "application/pdf" },
      { data: { rows: [1, 2.5, null], nested: { ok: true } } },
      { data: ["not", "an", "object"] },
    ];
    expect((await client.send(parts)).artifacts[0].parts).toEqual(parts);
    expect((await take(client.stream(parts))).find(isPiece).artifactUpdate.artifact.parts).toEqual(parts);
    expect(agent.turns.map((turn) => turn.parts)).toEqual([parts, parts]);
  });

  test("a context stays one conversation for the agent, whoever named it", async ({ org }) => {
    const { agent, client } = await meet(org);
    const { contextId } = await client.send("one");
    expect((await client.send("two", { contextId })).contextId).toBe(contextId);
    expect((await client.send("other", { contextId: "mine" })).contextId).toBe("mine");
    const [first, ...later] = agent.turns.map((turn) => turn.contextId);
    expect(later).toEqual([first, "mine"]);
  });
});
