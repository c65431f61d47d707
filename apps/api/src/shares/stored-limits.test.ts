import { limits } from "@flotilla/protocol";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, report, send } from "../../test/messaging.ts";

// Each workspace is filled in SQL, up to a limit that would take too many requests to reach.

const refusal = (status: number, words: string) => ({ status, body: { error: expect.stringContaining(words) } });
const count = async (app, table: string, agent) =>
  (await app.sql`select from ${app.sql(table)} where workspace_id = ${agent.id}`).count;

/** Copies a workspace's one row of a table, with some columns given as SQL over the copy's number `n`. */
async function multiply(app, table: string, agent, copies: number, changes: Record<string, string>) {
  const columns = await app.sql`
    select column_name as name from information_schema.columns
    where table_name = ${table} and is_generated = 'NEVER' and is_identity = 'NO'`;
  const names = columns.map(({ name }) => name);
  await app.sql.unsafe(`
    insert into ${table} (${names.map((name) => `"${name}"`)})
    select ${names.map((name) => changes[name] ?? `"${name}"`)}
    from ${table}, generate_series(1, ${copies}) n where workspace_id = '${agent.id}'`);
}

test("files are limited in path, in number and in all", async ({ app, org }) => {
  const [agent, heavy] = [await org.newAgent(), await org.newAgent()];
  const put = (path: string, to = agent, content = "a") => org.put(`${to.path}/files/${path}`, { content });
  expect(await put(`${"a/".repeat(32)}a`)).toMatchObject(refusal(400, "32 levels"));
  expect(await put(`${"a".repeat(204)}/`.repeat(5).concat("a"))).toMatchObject(refusal(400, "1024 bytes"));
  const files = Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`f${n}`, "a"]));
  expect(await org.put(`${agent.path}/files`, { files })).toMatchObject(refusal(400, "200 entries"));

  await put("first");
  await multiply(app, "files", agent, limits.filesPerWorkspace - 2, { path: "'copy' || n" });
  expect((await put("last")).status).toBe(200);
  expect(await put("more")).toMatchObject(refusal(429, "2000 files"));
  expect(await count(app, "files", agent)).toBe(limits.filesPerWorkspace);

  await put("first", heavy, "x".repeat(512 * 1024));
  await multiply(app, "files", heavy, 63, { path: "'copy' || n" });
  expect(await put("more", heavy)).toMatchObject(refusal(429, "32 MiB"));
  expect(await count(app, "files", heavy)).toBe(64);
});

test("key-value entries are limited in all", async ({ app, org }) => {
  const agent = await org.newAgent();
  const set = (key: string, value: string) => agent.post(`${agent.path}/memory`, { key, value });
  await set("first", "x".repeat(512 * 1024 - 2));
  await multiply(app, "stored_values", agent, 63, { id: "gen_random_uuid()", key: "'copy' || n" });
  expect(await set("more", "a")).toMatchObject(refusal(429, "32 MiB"));
  expect(await count(app, "stored_values", agent)).toBe(64);
});

test("memories are limited in number", async ({ app, org }) => {
  const agent = await org.newAgent();
  const commit = (content: string) => agent.post(`${agent.path}/memories`, { content, scope: "LOCAL" });
  await commit("a");
  await multiply(app, "memories", agent, limits.memoriesPerWorkspace - 1, { id: "gen_random_uuid()" });
  expect(await commit("one more")).toMatchObject(refusal(429, "100000 memories"));
});

test("a page of memories ends early at its size", async ({ app, org }) => {
  const agent = await org.newAgent();
  await agent.post(`${agent.path}/memories`, { content: "é".repeat(100_000), scope: "LOCAL" });
  await multiply(app, "memories", agent, 199, { id: "gen_random_uuid()" });
  expect((await agent.get(`${agent.path}/memories`)).body).toHaveLength(Math.floor(limits.memoryPageBytes / 200_000));
});

test("a page of the log ends early at its size", async ({ org }) => {
  const agent = await org.newAgent();
  await Promise.all(Array.from({ length: 35 }, () => report(agent, "x".repeat(1_000_000))));
  expect(await logOf(org, agent)).toHaveLength(Math.floor(limits.activityPageBytes / 1_000_000));
});

test("an inbox agent that has streamed its fill is refused more, and can still reply", async ({ app, org }) => {
  const agent = await org.newAgent();
  const { task_id } = (await send(org, agent, "go")).body;
  await app.sql`update tasks set updates_bytes = ${limits.taskUpdatesBytes} where id = ${task_id}`;
  const tell = (verb: string) => agent.post(`${agent.path}/inbox/${task_id}/${verb}`, { text: "more" });
  expect((await tell("progress")).status).toBe(200);
  expect(await tell("progress")).toMatchObject(refusal(413, "32 MiB"));
  expect((await tell("reply")).status).toBe(200);
});

test("a push agent that goes on past its fill fails its task", async ({ app, org }) => {
  const agent = await newPushAgent(org, async ({ body }) => {
    await app.sql`update tasks set updates_bytes = ${limits.taskUpdatesBytes + 1} where target_id = ${agent.id}`;
    const result = { kind: "task", id: "own", contextId: "own", status: { state: "working" } };
    return { jsonrpc: "2.0", id: body.id, result };
  });
  expect(await send(org, agent, "go")).toMatchObject(refusal(502, "32 MiB"));
});

function upload(agent, bytes = 1) {
  const form = new FormData();
  form.append("files", new Blob([Buffer.alloc(bytes)]), "a.bin");
  return agent.post(`${agent.path}/chat/uploads`, form);
}

test("uploads are limited in number, and deleting old ones makes room", async ({ app, org }) => {
  const [agent, other] = [await org.newAgent(), await org.newAgent()];
  await Promise.all([upload(agent), upload(other)]);
  const old = { path: "path || n", created_at: "'2020-01-01Z'" };
  await multiply(app, "uploads", agent, limits.uploadsPerWorkspace - 1, old);
  await multiply(app, "uploads", other, 1, old);
  expect(await upload(agent)).toMatchObject(refusal(429, "100000 uploads"));

  expect(await agent.delete(`${agent.path}/chat/uploads`)).toMatchObject(refusal(400, "before_ts is required"));
  const { body } = await agent.delete(`${agent.path}/chat/uploads?before_ts=2020-01-02T00:00:00Z`);
  expect(body).toEqual({ deleted: limits.uploadsPerWorkspace - 1 });
  expect((await upload(agent)).status).toBe(200);
  expect([await count(app, "uploads", agent), await count(app, "uploads", other)]).toEqual([2, 2]);
});

test("uploads are limited in all, whether that shows before or after they are read", async ({ app, org }) => {
  const agent = await org.newAgent();
  // Zeros are stored compressed, and copied as they are stored.
  await upload(agent, 1024 * 1024);
  await multiply(app, "uploads", agent, 10_239, { path: "path || n" });
  for (const bytes of [1, 300_000]) expect(await upload(agent, bytes)).toMatchObject(refusal(429, "10 GiB"));
  expect(await count(app, "uploads", agent)).toBe(10_240);
});
