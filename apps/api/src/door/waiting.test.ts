import { expect, onTestFinished, vi } from "vitest";
import { startDatabaseRelay } from "../../test/database-relay.ts";
import { doorOf, gist, gists, nextMessage, stateOf, take, textOf } from "../../test/door.ts";
import { test } from "../../test/fixtures.ts";
import { newSlowAgent } from "../../test/messaging.ts";
import { newOfficialAgent } from "../../test/official-sdk.ts";

const isPiece = (event) => event.artifactUpdate;

test("callers and agents on different replicas hear each other", async ({ app, org, start }) => {
  const other = await start(app.sameInstallation);
  const agent = await org.newAgent();
  const stream = await doorOf(org, agent).stream("hello");
  const message = await nextMessage(agent, agent.at(other.url));
  await message.progress({ artifact: { text: "Hel" } });
  expect(gists(await take(stream, isPiece))).toEqual(["task submitted", "=Hel"]);
  await message.reply({ text: "done" });
  expect(gists(await take(stream))).toEqual(["completed: done"]);

  const pushed = await newOfficialAgent(org, "1.0");
  const [{ task }] = await take(await doorOf(org, pushed).stream("slow"), isPiece);
  const elsewhere = doorOf(org.at(other.url), pushed);
  const watched = await elsewhere.open("subscribe", { id: task.id });
  await elsewhere.result("cancel", { id: task.id });
  expect(gists(await take(watched))).toEqual(["task working: thinking", "canceled"]);
  await expect.poll(() => pushed.canceled).toHaveLength(1);

  const racing = [org, org.at(other.url)].flatMap((from) =>
    Array.from({ length: 10 }, () => doorOf(from, agent).start("hello", { messageId: "once" })),
  );
  expect(new Set((await Promise.all(racing)).map(({ id }) => id)).size).toBe(1);
});

test("comments keep a quiet stream open, and their timer ends with it", async ({ org }) => {
  const { client, path, envelope, saying } = doorOf(org, await org.newAgent());
  const [setting, clearing] = [vi.spyOn(globalThis, "setInterval"), vi.spyOn(globalThis, "clearInterval")];
  onTestFinished(() => void vi.restoreAllMocks());
  const response = await client.fetch("POST", path, envelope("stream", saying("hello")));
  const timer = setting.mock.calls.findIndex(([, ms]) => ms === 15_000);
  setting.mock.calls[timer][0]();

  let text = "";
  for await (const chunk of response.body) {
    text += Buffer.from(chunk);
    if (text.endsWith("\n\n: ping\n\n")) break;
  }
  expect(text).toMatch(/^data: .*\n\n: ping\n\n$/);
  await expect
    .poll(() => clearing.mock.calls.some(([cleared]) => cleared === setting.mock.results[timer].value))
    .toBe(true);
});

test("revoking a token ends its stream and its wait with an error, and leaves the tasks", async ({ org }) => {
  const agent = await org.newAgent();
  const key = await org.newToken({ scope: "caller", workspace_ids: [agent.id] });
  const door = doorOf(key, agent);
  const waiting = door.call("send", door.saying("hello"));
  const { task_id } = await nextMessage(agent);
  const stream = await door.open("subscribe", { id: task_id });
  await org.delete(`/org/tokens/${key.id}`);

  const error = { code: -32000, data: [{ reason: "UNAUTHENTICATED" }] };
  expect(await waiting).toMatchObject({ status: 401, body: { error } });
  expect((await take(stream)).at(-1)).toMatchObject({ error });
  expect(stateOf(await doorOf(org, agent).get(task_id))).toBe("working");
});

test("a replica that stops lets its pushes finish, and sends other callers on with their task", async ({
  app,
  org,
  start,
}) => {
  const stopping = await start(app.sameInstallation);
  const [agent, pushed] = [await org.newAgent(), await newSlowAgent(org)];
  const door = doorOf(org.at(stopping.url), agent);
  const waiting = door.send("hello");
  const message = await nextMessage(agent);
  const stream = await door.open("subscribe", { id: message.task_id });
  const pushing = doorOf(org.at(stopping.url), pushed).send("hello");
  await pushed.reached();

  const stopped = stopping.close();
  pushed.answer("in time");
  expect(textOf(await pushing)).toBe("in time");
  expect(await waiting).toMatchObject({ id: message.task_id, status: { state: "TASK_STATE_WORKING" } });
  expect((await take(stream)).at(-1).error).toMatchObject({
    message: expect.stringContaining("subscribe to it again"),
    data: [{ reason: "PLATFORM_UNAVAILABLE" }],
  });
  await stopped;

  const resumed = await doorOf(org, agent).open("subscribe", { id: message.task_id });
  await message.reply({ text: "done" });
  expect(gist((await take(resumed)).at(-1))).toBe("completed: done");
});

test("a blocking caller gets an answer that came while the database was away", async ({ app, org, start }) => {
  const relay = await startDatabaseRelay(app.database.url);
  const cutOff = await start({ ...app.sameInstallation, databaseUrl: relay.url });
  const agent = await newSlowAgent(org);
  const waiting = doorOf(org.at(cutOff.url), agent).send("hello");
  await agent.reached();
  // The audit entry of the send is the last write before the wait.
  await expect.poll(async () => (await org.get("/org/audit")).text).toContain("task_id");
  relay.cut();
  agent.answer("kept");
  await expect.poll(() => cutOff.logLines.join()).toContain("background work failed");
  relay.mend();
  expect(textOf(await waiting)).toBe("kept");
});
