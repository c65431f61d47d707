import { ListTasksRequest } from "@a2a-js/sdk";
import { describe, expect } from "vitest";
import { doorOf, gist, gists, nextMessage, stateOf, take, textOf, VERSIONS } from "../../test/door.ts";
import { test } from "../../test/fixtures.ts";
import { newPushAgent, newSlowAgent } from "../../test/messaging.ts";
import { newOfficialAgent, officialClient } from "../../test/official-sdk.ts";

const keyFor = (org, agent) => org.newToken({ scope: "caller", workspace_ids: [agent.id] });
const firstWords = ({ tasks }) => tasks.map((task) => textOf(task.history[0]));

describe("a task", () => {
  test.for(VERSIONS)("looks absent in %s to all but its caller and admins", async (version, { app, org }) => {
    const [agent, peer] = [await org.newAgent(), await org.newAgent()];
    const owner = await keyFor(org, agent);
    const { id } = await doorOf(owner, agent, version).start("private");
    const webhook = { url: "https://hooks.example/" };

    for (const stranger of [await keyFor(org, agent), peer, org.with({ "X-Workspace-ID": peer.id })]) {
      const door = doorOf(stranger, agent, version);
      const params = { id, taskId: id, pushNotificationConfigId: id, pushNotificationConfig: webhook, ...webhook };
      for (const method of ["get", "cancel", "subscribe", "setWebhook", "getWebhook", "listWebhooks", "deleteWebhook"])
        expect((await door.error(method, params))?.code, method).toBe(-32001);
      expect((await door.error("send", door.saying("more", { taskId: id }))).code).toBe(-32001);
      expect(await doorOf(stranger, agent).result("list", {})).toMatchObject({ tasks: [], totalSize: 0 });
    }
    expect((await doorOf(org, peer, version).error("get", { id })).code).toBe(-32001);
    expect((await doorOf(await app.newOrg(), agent, version).call("get", { id })).status).toBe(404);
    for (const reader of [owner, org]) expect(stateOf(await doorOf(reader, agent, version).get(id))).toBe("submitted");
  });

  test("gives the latest messages that historyLength asks for, whatever an earlier call asked", async ({ org }) => {
    const door = doorOf(org, await newOfficialAgent(org, "1.0"));
    const { id } = await door.send("ask");
    const answered = await door.send("Oslo", { taskId: id, configuration: { historyLength: 1 } });
    expect(answered.history.map(textOf)).toEqual(["done"]);
    expect((await door.get(id)).history.map(textOf)).toEqual(["ask", "Which city?", "Oslo", "done"]);
    expect((await door.get(id, { historyLength: 2 })).history.map(textOf)).toEqual(["Oslo", "done"]);
    expect(await door.get(id, { historyLength: 0 })).not.toHaveProperty("history");
  });

  test("waits for an agent that is asleep, and a caller that stops waiting gets it as it stands", async ({ org }) => {
    const agent = await org.newAgent();
    const door = doorOf(org.with({ Prefer: "wait=0.05" }), agent);
    const task = await door.send("hello");
    expect(stateOf(task)).toBe("submitted");
    const stream = await door.open("subscribe", { id: task.id });
    await (await nextMessage(agent)).reply({ text: "Which?", state: "input-required" });
    expect(gists(await take(stream))).toEqual(["task submitted", "input-required: Which?"]);
    expect(gists(await take(await door.open("subscribe", { id: task.id })))).toEqual(["task input-required: Which?"]);
  });

  test.for(["failed", "rejected"])("that its agent reports as %s is a task, not an error", async (state, { org }) => {
    const agent = await org.newAgent();
    const waiting = doorOf(org, agent).send("hello");
    await (await nextMessage(agent)).reply({ text: "No", state });
    expect(gist({ task: await waiting })).toBe(`task ${state}: No`);
  });

  test("streams its answer afresh when its first consumer died halfway", async ({ app, org }) => {
    const agent = await org.newAgent();
    const door = doorOf(org, agent);
    const stream = await door.stream("hello");
    const first = await nextMessage(agent);
    await first.progress({ artifact: { text: "Hel", append: true } });
    await app.sql`update tasks set due_at = now() where id = ${first.task_id}`;
    const second = await nextMessage(agent);
    for (const text of ["Hel", "lo"]) await second.progress({ artifact: { text, append: true } });
    await second.reply({});
    expect(gists(await take(stream)).filter((words) => /^[=+]/.test(words))).toEqual(["=Hel", "=Hel", "+lo"]);
    expect((await door.get(first.task_id)).artifacts.map(textOf)).toEqual(["Hello"]);
  });

  test("fails for those who wait when its workspace is removed", async ({ org }) => {
    const agent = await org.newAgent();
    const stream = await doorOf(org, agent).stream("hello");
    await org.delete(agent.path);
    expect((await take(stream)).at(-1).statusUpdate).toMatchObject({
      status: { state: "TASK_STATE_FAILED" },
      metadata: { error_code: "workspace_removed" },
    });
  });
});

describe("a repeated messageId", () => {
  test("makes one task and one push, even when the repeats race", async ({ org }) => {
    const agent = await newSlowAgent(org);
    const door = doorOf(org, agent);
    const waiting = door.send("hello", { messageId: "once" });
    const started = await Promise.all(Array.from({ length: 20 }, () => door.start("hello", { messageId: "once" })));
    expect(new Set(started.map((task) => task.id)).size).toBe(1);
    agent.answer("42");
    expect(textOf(await waiting)).toBe("42");
    expect(gists(await take(await door.stream("hello", { messageId: "once" })))).toEqual([
      "task submitted",
      "completed: 42",
    ]);
    expect(agent.server.requests).toHaveLength(1);
  });

  test("counts per caller and per agent, and in later turns too", async ({ org }) => {
    const [agent, other] = [await org.newAgent(), await org.newAgent()];
    const door = doorOf(org, agent);
    const ids = [];
    for (const each of [door, doorOf(await keyFor(org, agent), agent), doorOf(org, other)])
      ids.push((await each.start("hello", { messageId: "1" })).id);
    expect(new Set(ids).size).toBe(3);

    await (await nextMessage(agent)).reply({ text: "Which?", state: "input-required" });
    await door.start("this", { messageId: "2", taskId: ids[0] });
    const repeated = await door.start("this", { messageId: "2", taskId: ids[0] });
    expect(repeated.history.map(textOf)).toEqual(["hello", "Which?", "this"]);
  });

  test("is a new try when the agent never had the first", async ({ org }) => {
    const agent = await newPushAgent(org);
    await agent.server.close();
    const door = doorOf(org, agent);
    const attempt = async () =>
      (await door.error("send", door.saying("hello", { messageId: "1" }))).data[0].metadata.taskId;
    expect(await attempt()).not.toBe(await attempt());
  });
});

describe("ListTasks", () => {
  test("filters, and has the latest change first", async ({ app, org }) => {
    const agent = await org.newAgent();
    const door = doorOf(org, agent);
    for (const [text, contextId] of [
      ["a", "x"],
      ["b", "y"],
      ["c", "x"],
    ])
      await door.start(text, { contextId });
    await app.sql`update tasks set updated_at = updated_at - interval '1 minute' where target_id = ${agent.id}`;
    await (await nextMessage(agent)).reply({ artifacts: [{ text: "A" }] });
    const list = (params) => door.result("list", params);

    const all = await list(undefined);
    expect(all).toMatchObject({ nextPageToken: "", pageSize: 50, totalSize: 3 });
    expect(firstWords(all)).toEqual(["a", "c", "b"]);
    expect(all.tasks[0]).not.toHaveProperty("artifacts");
    expect(firstWords(await list({ contextId: "x" }))).toEqual(["a", "c"]);
    expect(firstWords(await list({ status: "TASK_STATE_SUBMITTED" }))).toEqual(["c", "b"]);
    expect(firstWords(await list({ statusTimestampAfter: all.tasks[0].status.timestamp }))).toEqual(["a"]);
    const [full] = (await list({ includeArtifacts: true, historyLength: 0 })).tasks;
    expect([full.artifacts.map(textOf), full.history]).toEqual([["A"], undefined]);

    const bad = [
      { pageSize: 0 },
      { pageSize: 101 },
      { pageToken: "x" },
      { status: "working" },
      { statusTimestampAfter: "today" },
    ];
    for (const params of bad) expect((await door.error("list", params)).code, JSON.stringify(params)).toBe(-32602);
  });

  test("pages with the official client, though the last task of a page changes", async ({ org }) => {
    const client = await officialClient(org, await org.newAgent());
    const ids = [];
    for (const text of "abcde") ids.unshift((await client.start(text)).id);
    const pages = [];
    let pageToken = "";
    do {
      const page = await client.sdk.listTasks(ListTasksRequest.fromJSON({ pageSize: 2, pageToken }));
      expect(page.totalSize).toBe(5);
      pages.push(page.tasks.map((task) => task.id));
      await client.cancel(page.tasks.at(-1).id);
      pageToken = page.nextPageToken;
    } while (pageToken);
    expect(pages).toEqual([ids.slice(0, 2), ids.slice(2, 4), ids.slice(4)]);
  });
});
