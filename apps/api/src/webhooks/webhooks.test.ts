import { createHash } from "node:crypto";
import { TaskPushNotificationConfig } from "@a2a-js/sdk";
import { createLocalJWKSet, jwtVerify } from "jose";
import { describe, expect } from "vitest";
import { doorOf, gist, nextMessage, stateOf, unwrap, VERSIONS } from "../../test/door.ts";
import { fakeNetwork } from "../../test/fake-network.ts";
import { startPushAgent, test } from "../../test/fixtures.ts";
import { newPushAgent } from "../../test/messaging.ts";
import { officialClient } from "../../test/official-sdk.ts";
import { storedRows } from "../../test/stored.ts";
import { jobsOf, startReceiver } from "../../test/webhooks.ts";

const secrets = { token: "hook-secret-token", authentication: { scheme: "Basic", credentials: "hook-secret-login" } };
const inline = (webhook) => ({ configuration: { taskPushNotificationConfig: webhook } });

describe.each(VERSIONS)("with the official %s client", (version) => {
  test("an inline webhook gets the task, signed, and its secrets go nowhere else", async ({ app, org }) => {
    const [agent, receiver] = [await newPushAgent(org), await startReceiver()];
    const traceparent = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";
    const client = await officialClient(org.with({ traceparent }), agent, version);
    const url = `${receiver.url}/hook?for=me`;
    const { id } = await client.send("hello", {
      configuration: { returnImmediately: true, taskPushNotificationConfig: { url, ...secrets } },
    });

    const call = await receiver.told("completed");
    expect(call.body).toMatchObject(version === "1.0" ? { task: { id } } : { kind: "task", id });
    expect(gist(call.body)).toBe("task completed: echo: hello");
    expect(call.path).toBe("/hook?for=me");
    expect(call.headers).toMatchObject({
      "content-type": version === "1.0" ? "application/a2a+json" : "application/json",
      authorization: "Basic hook-secret-login",
      "x-a2a-notification-token": "hook-secret-token",
      traceparent,
    });
    const keys = createLocalJWKSet((await app.anonymous.get("/.well-known/jwks.json")).body);
    expect((await jwtVerify(call.headers["x-flotilla-signature"], keys, { audience: url })).payload).toMatchObject({
      task_id: id,
      body_sha256: createHash("sha256").update(call.text).digest("hex"),
    });
    expect(JSON.stringify([agent.server.requests, await storedRows(app, org.id), app.logLines])).not.toMatch(
      /hook-secret|for=me/,
    );
  });

  test("webhooks are set, read, listed and deleted, and hear of each state", async ({ app, org }) => {
    const [agent, kept, deleted] = [await org.newAgent(), await startReceiver(), await startReceiver()];
    const { sdk, start, cancel } = await officialClient(org, agent, version);
    const { id: taskId } = await start("hello");
    const configs = [
      { taskId, id: "kept", url: kept.url, ...secrets },
      { taskId, id: "deleted", url: deleted.url },
    ].map(TaskPushNotificationConfig.fromJSON);
    for (const config of configs) expect(await sdk.createTaskPushNotificationConfig(config)).toEqual(config);
    expect(await sdk.getTaskPushNotificationConfig({ taskId, id: "kept" })).toEqual(configs[0]);
    expect((await sdk.listTaskPushNotificationConfig({ taskId })).configs).toEqual(configs);
    await sdk.deleteTaskPushNotificationConfig({ taskId, id: "deleted" });
    await sdk.deleteTaskPushNotificationConfig({ taskId, id: "deleted" });
    await expect(sdk.getTaskPushNotificationConfig({ taskId, id: "deleted" })).rejects.toMatchObject({
      envelopeCode: -32001,
    });

    const message = await nextMessage(agent);
    await kept.told("working");
    await message.reply({ text: "Which?", state: "input-required" });
    expect(gist((await kept.told("input-required")).body)).toBe("task input-required: Which?");
    await cancel(taskId);
    await kept.told("canceled");
    await expect.poll(() => jobsOf(app, taskId)).toEqual([]);
    expect(deleted.requests).toEqual([]);
  });
});

test("a webhook that is set after the task has ended still hears of it", async ({ org }) => {
  const [door, receiver] = [doorOf(org, await newPushAgent(org), "0.3"), await startReceiver()];
  const { id } = await door.start("hello");
  await expect.poll(async () => stateOf(await door.get(id))).toBe("completed");
  await door.result("setWebhook", { taskId: id, pushNotificationConfig: { url: receiver.url } });
  expect(unwrap((await receiver.told("completed")).body).id).toBe(id);
  expect(await door.result("getWebhook", { id })).toEqual({
    taskId: id,
    pushNotificationConfig: { id, url: receiver.url },
  });
});

test("a webhook sent with every message counts once, and an admin does not see its secrets", async ({ org }) => {
  const [agent, { url }] = [await org.newAgent(), await startReceiver()];
  const door = doorOf(await org.newToken({ scope: "caller", workspace_ids: [agent.id] }), agent);
  const { id: taskId } = await door.start("hello", inline({ url, ...secrets }));
  await (await nextMessage(agent)).reply({ text: "Which?", state: "input-required" });
  await door.start("this", { taskId, ...inline({ url, ...secrets }) });
  expect((await door.result("listWebhooks", { taskId })).configs).toMatchObject([{ url, ...secrets }]);
  const seen = await doorOf(org, agent).result("listWebhooks", { taskId });
  expect(seen.configs).toEqual([{ taskId, id: expect.any(String), url, authentication: { scheme: "Basic" } }]);
});

test("a bad webhook, or one too many, is -32602", async ({ org }) => {
  const [door, { url }] = [doorOf(org, await org.newAgent()), await startReceiver()];
  const { id: taskId } = await door.start("hello");
  for (const bad of [
    {},
    { url: "ftp://files.example/" },
    { url, token: "two\nlines" },
    { url, authentication: { scheme: "a b" } },
  ])
    expect((await door.error("setWebhook", { taskId, ...bad })).code, JSON.stringify(bad)).toBe(-32602);
  for (let count = 0; count < 10; count++) await door.result("setWebhook", { taskId, url, id: `hook-${count}` });
  expect(await door.error("setWebhook", { taskId, url })).toMatchObject({
    code: -32602,
    message: expect.stringContaining("10"),
  });
  await door.result("setWebhook", { taskId, url, id: "hook-0" });
});

test("a failed call is tried again after longer and longer waits", async ({ app, org }) => {
  let status = 500;
  const receiver = await startPushAgent((_, response) => void response.writeHead(status).end());
  const door = doorOf(org, await newPushAgent(org));
  const { id } = await door.start("hello");
  await expect.poll(async () => stateOf(await door.get(id))).toBe("completed");
  await door.result("setWebhook", { taskId: id, url: receiver.url });
  const failedTimes = (times) =>
    expect
      .poll(async () => (await jobsOf(app, id)).find((job) => job.attempts >= times && !job.locked_at))
      .toBeDefined();
  const hurry = (attempts) =>
    app.sql`update graphile_worker._private_jobs set run_at = now(), attempts = ${attempts} where payload->>'taskId' = ${id}`;

  await failedTimes(1);
  status = 302;
  await hurry(5);
  await failedTimes(6);
  const [job] = await jobsOf(app, id);
  expect(job).toMatchObject({ attempts: 6, max_attempts: 12, last_error: "the webhook answered HTTP 302" });
  expect(job.wait_secs).toBeGreaterThan(300);

  status = 204;
  await hurry(6);
  await expect.poll(() => jobsOf(app, id)).toEqual([]);
  expect(new Set(receiver.requests.map(({ body }) => gist(body)))).toEqual(new Set(["task completed: echo: hello"]));
});

test("a revoked caller's webhook hears no more", async ({ app, org }) => {
  const [agent, receiver] = [await org.newAgent(), await startReceiver()];
  const key = await org.newToken({ scope: "caller", workspace_ids: [agent.id] });
  const { id } = await doorOf(key, agent).start("hello", inline({ url: receiver.url }));
  const message = await nextMessage(agent);
  await receiver.told("working");
  await org.delete(`/org/tokens/${key.id}`);
  await message.reply({ text: "confidential" });
  await expect.poll(() => jobsOf(app, id)).toEqual([]);
  expect(JSON.stringify(receiver.requests)).not.toContain("confidential");
});

test("a webhook may not be private, as written or as its name resolves", async ({ start }) => {
  const network = fakeNetwork({ names: { "hooks.example": ["10.0.0.8"] } });
  const app = await start({ network, allowPrivateUrls: false });
  const org = await app.newOrg();
  const door = doorOf(org, await org.newAgent());
  const { id: taskId } = await door.start("hello", inline({ url: "https://hooks.example/" }));
  const refusal = { code: -32602, message: expect.stringContaining("url points at a private address") };
  expect(await door.error("setWebhook", { taskId, url: "http://10.0.0.8/" })).toMatchObject(refusal);
  expect(await door.error("send", door.saying("hello", inline({ url: "http://10.0.0.8/" })))).toMatchObject(refusal);

  await door.result("cancel", { id: taskId });
  await expect.poll(async () => (await jobsOf(app, taskId))[0].last_error).toMatch(/resolves to a private address/);
  expect(network.dials).toEqual([]);
});
