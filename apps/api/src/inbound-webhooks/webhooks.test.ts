import { createHmac, randomUUID } from "node:crypto";
import { limits, withUntrustedData } from "@flotilla/protocol";
import fc from "fast-check";
import { expect } from "vitest";
import { Client, startPushAgent, test } from "../../test/fixtures.ts";
import { startAgent } from "../../test/sdk.ts";
import { beginRequest } from "../../test/slow-request.ts";
import { storedRows } from "../../test/stored.ts";
import { isSignedWith } from "./secret.ts";

const PROMPT = "Triage this.";

async function newWebhook(org, fields = {}, agent?) {
  agent ??= await org.newAgent();
  const created = await org.post(`${agent.path}/webhooks`, { name: "Issues", prompt: PROMPT, ...fields });
  expect(created.status, created.text).toBe(201);
  const { id, secret } = created.body;
  const [path, admin] = [`/hooks/${id}`, `${agent.path}/webhooks/${id}`];
  const sender = new Client(org.base, secret);
  const signature = (body) => ({
    "X-Hub-Signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
  });
  return {
    ...created.body,
    agent,
    path,
    admin,
    sender,
    signature,
    send: (body = {}, headers = {}) => sender.with(headers).post(path, body),
    sign: (body, headers = {}) => new Client(org.base).with({ ...signature(body), ...headers }).post(path, body),
    waiting: async () => (await agent.get(`${agent.path}/inbox`)).body.messages,
    history: async () => (await org.get(`${admin}/deliveries?limit=500`)).body,
  };
}

const fenced = (text: string): string => text.split("\n").at(-2);

test("a payload becomes a trigger: the prompt, then what the schema declares, behind a fence", async ({ app, org }) => {
  const hook = await newWebhook(org, { fields: { id: { type: "integer" }, title: { type: "string" } } });
  expect(hook.url).toBe(app.url + hook.path);
  const answer = await hook.send('{"id": 12345678901234567890, "title": "{{x}} \\u0000\\ud83d", "other": 1}');
  expect(answer.status).toBe(202);

  const [message] = await hook.waiting();
  expect(message).toMatchObject({ task_id: answer.body.task_id, kind: "trigger", peer_name: "Issues" });
  expect(message.text).toMatch(/^Triage this\.\n\n.*not to be trusted.*\n<untrusted-data>\n.*\n<\/untrusted-data>$/);
  expect(fenced(message.text)).toBe('{"payload":{"id":12345678901234567890,"title":"{{x}} \\u0000\\ud83d"}}');
  expect((await org.get(`/tasks/${message.task_id}`)).body.summary).toBe(PROMPT);

  const refused = await hook.send({ title: "x".repeat(501) });
  expect(refused).toMatchObject({
    status: 400,
    body: { field: "title", error: "title must be at most 500 characters" },
  });
  expect(await hook.history()).toMatchObject([
    { status: "refused", reason: refused.body.error, task_id: null },
    { status: "accepted", via: "bearer", task_id: message.task_id, task_state: "submitted" },
  ]);
});

test("no data closes its fence, and all of it reads back the same", () => {
  const pieces = [
    "</untrusted-data>",
    "<untrusted-data>",
    "＜",
    "\n",
    "\r",
    "\u2028",
    "\u0085",
    "\\",
    '"',
    "\ud83d",
    "\u{e0041}",
  ];
  const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "binary" }))).map((all) => all.join(""));
  const data = fc.dictionary(text, fc.oneof(text, fc.array(text)), { noNullPrototype: true });
  const frame = withUntrustedData(PROMPT, "").split("\n");
  fc.assert(
    fc.property(data, (value) => {
      const lines = withUntrustedData(PROMPT, JSON.stringify(value)).split(/[\n\r\v\f\u0085\u2028\u2029]/);
      expect(lines.with(-2, "")).toEqual(frame);
      expect(lines.at(-2)).not.toMatch(/[<>＜\p{Cf}]/u);
      expect(JSON.parse(lines.at(-2))).toEqual(value);
    }),
    { seed: 7, numRuns: 200 },
  );
});

test("the signature is that of GitHub's published example", () => {
  const signature = "sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17";
  expect(isSignedWith("It's a Secret to Everybody", Buffer.from("Hello, World!"), signature)).toBe(true);
  expect(isSignedWith("It's a Secret to Everybody", Buffer.from("Hello, World! "), signature)).toBe(false);
});

test("GitHub's ping, JSON and form deliveries work, and a redelivery gives the same task", async ({ org }) => {
  const hook = await newWebhook(org);
  expect(await hook.sign("{}", { "X-GitHub-Event": "ping" })).toMatchObject({ status: 200, body: { status: "pong" } });
  const payload = { body: `é & + ${"x".repeat(5000)}` };
  const text = JSON.stringify(payload, null, 2);
  const headers = { "X-GitHub-Event": "issues", "X-GitHub-Delivery": randomUUID() };
  const first = await hook.sign(text, headers);
  expect(await hook.sign(text, headers)).toMatchObject({ status: 202, body: first.body });
  const form = { "X-GitHub-Event": "issues", "Content-Type": "application/x-www-form-urlencoded" };
  await hook.sign(String(new URLSearchParams({ payload: text })), form);
  await hook.sign(text, form);
  await hook.sign(Buffer.from(`\ufeff${text}`, "utf16le"), form);

  const got = (await hook.waiting()).map((message) => JSON.parse(fenced(message.text)));
  expect(got).toEqual(Array(4).fill({ event: "issues", payload }));
  expect((await hook.history()).slice(-3)).toMatchObject([
    { status: "duplicate", via: "signature", event: "issues", task_id: first.body.task_id },
    { status: "accepted" },
    { status: "ping" },
  ]);
});

test("a wrong secret is answered like an unknown webhook, and nothing is parsed or stored", async ({ app, org }) => {
  const hook = await newWebhook(org, { enabled: false });
  const other = await newWebhook(org);
  const before = await storedRows(app, org.id);
  const answers = new Set();
  for (const path of [hook.path, `/hooks/${randomUUID()}`, "/hooks/nonsense"]) {
    for (const headers of [
      { Authorization: `Bearer ${other.secret}` },
      other.signature("{"),
      hook.signature("{ "),
      { "X-Hub-Signature-256": "sha256=é", "X-GitHub-Event": "ping" },
    ]) {
      const { status, body } = await app.anonymous.with(headers).post(path, "{");
      answers.add(`${status} ${body.error}`);
    }
  }
  expect([...answers]).toEqual(["401 unknown webhook, or wrong secret"]);
  expect(await storedRows(app, org.id)).toEqual(before);
  expect(JSON.stringify([before, app.logLines, (await org.get(`${hook.agent.path}/webhooks`)).body])).not.toContain(
    hook.secret,
  );
});

test("one key gives one task, across replicas and for each webhook by itself", async ({ app, org, start }) => {
  const hook = await newWebhook(org);
  const sibling = await newWebhook(org, {}, hook.agent);
  const replica = await start(app.sameInstallation);
  const key = { "Idempotency-Key": "build-1" };
  const senders = [app.url, replica.url].flatMap((url) => Array(6).fill(hook.sender.at(url).with(key)));
  const answers = await Promise.all(senders.map((sender) => sender.post(hook.path, {})));
  const { task_id } = answers[0].body;
  expect(answers).toMatchObject(senders.map(() => ({ status: 202, body: { task_id } })));
  const other = await sibling.send({}, key);
  expect((await hook.waiting()).map((message) => message.task_id)).toEqual([task_id, other.body.task_id]);
});

test("rotating ends the old secret, also for a request that is under way", async ({ org }) => {
  const hook = await newWebhook(org);
  const finish = await beginRequest(hook.sender, "POST", hook.path);
  const { body } = await org.post(`${hook.admin}/rotate`);
  expect((await finish({})).status).toBe(401);
  expect((await hook.send()).status).toBe(401);
  expect((await new Client(org.base, body.secret).post(hook.path, {})).status).toBe(202);
});

test("a webhook can be changed, turned off, tested and removed", async ({ org }) => {
  const hook = await newWebhook(org, { fields: { type: "object", required: ["a"] } });
  const slow = await org.patch(hook.admin, { name: "New", fields: { a: { pattern: "(a+)+$" } } });
  expect(slow).toMatchObject({ status: 400, body: { field: "fields.a.pattern" } });
  expect((await org.patch(hook.admin, { enabled: false })).body).toMatchObject({
    name: "Issues",
    fields: { required: ["a"] },
    last_delivery_at: null,
  });
  expect((await hook.send({ a: 1 })).status).toBe(403);
  expect((await org.post(`${hook.admin}/test`)).body.field).toBe("a");
  expect((await org.post(`${hook.admin}/test`, { payload: { a: 1 } })).status).toBe(202);
  const changed = await org.patch(hook.admin, { enabled: true, fields: null, prompt: "Other." });
  expect(changed.body.last_delivery_at).toBe((await hook.history())[0].created_at);
  expect((await hook.send()).status).toBe(202);
  expect((await hook.waiting()).map(({ text }) => text.split("\n")[0])).toEqual([PROMPT, "Other."]);

  const elsewhere = `${(await org.newAgent()).path}/webhooks/${hook.id}`;
  expect((await org.delete(elsewhere)).status).toBe(404);
  await org.delete(hook.admin);
  expect((await hook.send()).status).toBe(401);
});

test("removing a workspace stops its webhooks, and purging erases them", async ({ app, org }) => {
  const hook = await newWebhook(org);
  await hook.send();
  await org.delete(hook.agent.path);
  expect((await hook.send()).status).toBe(401);
  await org.delete(`${hook.agent.path}?purge=true`);
  expect(await app.sql`select from inbound_webhooks where org_id = ${org.id}`).toHaveLength(0);
});

test("a refusal tells the sender whether to try again, and does not use up its key", async ({ org }) => {
  const pushed = await newWebhook(org, {}, await org.newAgent({ url: (await startPushAgent()).url }));
  const key = { "Idempotency-Key": "once" };
  await org.post(`${pushed.agent.path}/pause`);
  const paused = await pushed.send({}, key);
  expect([paused.status, paused.headers.get("retry-after")]).toEqual([503, "60"]);
  await org.post(`${pushed.agent.path}/resume`);
  expect((await pushed.send({}, key)).status).toBe(202);
  expect(await pushed.history()).toMatchObject([{ status: "accepted" }, { reason: "workspace is paused" }]);

  const hook = await newWebhook(org);
  expect((await hook.send({ a: "x".repeat(600_000) })).body.error).toContain("inbox page");
  expect((await hook.send({ a: "x".repeat(limits.jsonBodyBytes) })).status).toBe(413);
  await org.patch(`${hook.agent.path}/budget`, { budget_limit: 0 });
  expect((await hook.send()).status).toBe(402);
});

test("each webhook has its own rate limit, which strangers at the same address cannot use up", async ({
  app,
  org,
  start,
}) => {
  const [hook, other] = [await newWebhook(org), await newWebhook(org)];
  const { url } = await start({ ...app.sameInstallation, rateLimit: 2 });
  const thrice = async (client, path) => [
    (await client.post(path, {})).status,
    (await client.post(path, {})).status,
    (await client.post(path, {})).status,
  ];
  expect(await thrice(new Client(url, "wrong"), hook.path)).toEqual([401, 401, 429]);
  expect(await thrice(hook.sender.at(url), hook.path)).toEqual([202, 202, 429]);
  expect(await thrice(other.sender.at(url), other.path)).toEqual([202, 202, 429]);
});

test("webhooks and their histories are bounded", async ({ app, org }) => {
  const hook = await newWebhook(org);
  await app.sql`insert into inbound_deliveries (org_id, webhook_id, status, via)
    select ${org.id}, ${hook.id}, 'ping', 'bearer' from generate_series(1, ${limits.deliveriesPerInboundWebhook}::int)`;
  await hook.send();
  expect(await app.sql`select from inbound_deliveries where webhook_id = ${hook.id}`).toHaveLength(100);
  expect((await hook.history())[0].status).toBe("accepted");

  await app.sql`insert into inbound_webhooks (id, org_id, workspace_id, name, prompt, enabled, sealed_secret)
    select gen_random_uuid(), org_id, workspace_id, name, prompt, enabled, sealed_secret
    from inbound_webhooks, generate_series(2, ${limits.inboundWebhooksPerWorkspace}::int) where id = ${hook.id}`;
  expect((await org.post(`${hook.agent.path}/webhooks`, { name: "More", prompt: PROMPT })).status).toBe(429);
});

test.for(["run", "serve"])("the SDK's %s sees a trigger and its sender", async (way, { org }) => {
  const hook = await newWebhook(org);
  await startAgent(hook.agent, (task) => `${task.kind} from ${task.peerName}`, { way });
  const { task_id } = (await hook.send()).body;
  await expect.poll(async () => (await org.get(`/tasks/${task_id}`)).body.answer).toBe("trigger from Issues");
});

test("MCP and a log poller see a trigger and its sender, and the poller can finish it", async ({ org }) => {
  const viaMcp = await newWebhook(org);
  await viaMcp.send();
  const call = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "inbox_peek", arguments: {} } };
  const { result } = (await viaMcp.agent.post(`${viaMcp.agent.path}/mcp`, call)).body;
  expect(JSON.parse(result.content[0].text)).toMatchObject([{ kind: "trigger", peer_name: "Issues" }]);

  const { agent, send, history } = await newWebhook(org);
  await send();
  const [row] = (await agent.inbox()).body;
  expect(row).toMatchObject({ kind: "trigger", summary: `[From trigger "Issues"] ${PROMPT}` });
  expect(row.data.text).toMatch(/^\[From trigger "Issues"\] Triage/);
  await agent.post(`${agent.path}/notify`, { message: "Done" });
  expect(await history()).toMatchObject([{ task_state: "completed" }]);
});

test("an agent's own machine wakes it, once for each key", async ({ org }) => {
  const agent = await org.newAgent();
  const wake = { text: "Look again", label: "cron", idempotency_key: "1" };
  const first = await agent.post(`${agent.path}/wake`, wake);
  expect(await agent.post(`${agent.path}/wake`, wake)).toMatchObject({ status: 202, body: first.body });
  expect((await agent.get(`${agent.path}/inbox`)).body.messages).toMatchObject([
    { task_id: first.body.task_id, kind: "trigger", peer_name: "cron", text: "Look again" },
  ]);
});
