import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";

const set = (agent, body) => agent.post(`${agent.path}/memory`, body);
const entry = (agent, key: string) => `${agent.path}/memory/${encodeURIComponent(key)}`;

test("entries are written, listed by key and deleted", async ({ org }) => {
  const [agent, other] = [await org.newAgent(), await org.newAgent()];
  expect((await set(agent, { key: "b", value: 1 })).body).toEqual({ status: "ok", key: "b", version: 1 });
  expect((await set(agent, { key: "b", value: { n: [2] } })).body.version).toBe(2);
  await set(agent, { key: "a" });
  const updated_at = expect.any(String);
  expect((await agent.get(`${agent.path}/memory`)).body).toEqual([
    { key: "a", value: null, version: 1, updated_at },
    { key: "b", value: { n: [2] }, version: 2, updated_at },
  ]);
  expect((await other.get(entry(other, "b"))).status).toBe(404);

  for (const _ of [1, 2])
    expect(await agent.delete(entry(agent, "b"))).toMatchObject({ status: 200, body: { status: "deleted" } });
  expect((await agent.get(entry(agent, "b"))).status).toBe(404);
});

test("of writers that expect the same version, one wins", async ({ org }) => {
  const agent = await org.newAgent();
  expect(await set(agent, { key: "k", if_match_version: 3 })).toMatchObject({
    status: 409,
    body: { error: expect.any(String), expected_version: 3, current_version: null },
  });
  const race = (fields) => Promise.all([0, 1, 2, 3, 4, 5].map((value) => set(agent, { key: "k", value, ...fields })));
  for (const version of [0, 1]) {
    const answers = await race({ if_match_version: version });
    const lost = { status: 409, body: { expected_version: version, current_version: version + 1 } };
    expect(answers.filter(({ status }) => status !== 200)).toMatchObject(Array(5).fill(lost));
    expect((await agent.get(entry(agent, "k"))).body.value).toBe(answers.findIndex(({ status }) => status === 200));
  }
  expect((await race({})).map(({ body }) => body.version).sort()).toEqual([3, 4, 5, 6, 7, 8]);
});

test("an expired entry is missing, and a write without a time to live clears the expiry", async ({ app, org }) => {
  const agent = await org.newAgent();
  for (const key of ["kept", "brief"]) await set(agent, { key, value: 1, ttl_seconds: 600 });
  const { body } = await agent.get(entry(agent, "brief"));
  expect(Date.parse(body.expires_at) - Date.parse(body.updated_at)).toBe(600_000);
  await set(agent, { key: "kept", value: 2 });

  await app.sql`update stored_values set expires_at = expires_at - interval '600 s' where workspace_id = ${agent.id}`;
  expect((await agent.get(`${agent.path}/memory`)).body).toEqual([
    { key: "kept", value: 2, version: 2, updated_at: expect.any(String) },
  ]);
  expect((await agent.get(entry(agent, "brief"))).status).toBe(404);
  expect((await set(agent, { key: "brief", if_match_version: 0 })).body.version).toBe(1);
});

test("expired entries are swept away", async ({ start }) => {
  const app = await start({ activityRetentionSecs: 1 });
  const agent = await (await app.newOrg()).newAgent();
  await set(agent, { key: "brief", ttl_seconds: 1 });
  await set(agent, { key: "kept" });
  await expect.poll(async () => (await app.sql`select key from stored_values`).map(({ key }) => key)).toEqual(["kept"]);
});

test("any key that can be written can be read and deleted", async ({ org }) => {
  const agent = await org.newAgent();
  for (const key of [
    "a/b",
    "a/../b",
    "dir/",
    "100%",
    "%2F",
    "%252F",
    "a?b#c&d+e",
    " two words ",
    "a\\b",
    "__proto__",
    "鍵🔑",
    "...",
    "k".repeat(255),
  ]) {
    await set(agent, { key, value: key });
    expect((await agent.get(entry(agent, key))).body, key).toMatchObject({ key, value: key });
    await agent.delete(entry(agent, key));
  }
  for (const key of ["", ".", "..", "a\nb", "k".repeat(256)]) {
    expect(await set(agent, { key })).toMatchObject({ status: 400, body: { field: "key" } });
  }
  expect((await agent.get(`${agent.path}/memory`)).body).toEqual([]);
});

test("a value comes back as it was sent", async ({ org }) => {
  const agent = await org.newAgent();
  for (const value of [
    '{"z":9007199254740993,"a":[1.10,1e400,-0],"__proto__":"\\u0000\\ud800"}',
    "12345678901234567890",
    "false",
    '""',
  ]) {
    await set(agent, `{"key":"k","value":${value}}`);
    expect((await agent.get(entry(agent, "k"))).text).toContain(`"value":${value},`);
  }
});

test("a full store takes no new key, and still takes a change", async ({ app, org }) => {
  const agent = await org.newAgent();
  await app.sql`
    insert into stored_values (org_id, workspace_id, key, value, version)
    select ${org.id}, ${agent.id}, n::text, '0', 1 from generate_series(1, 10000) n`;
  expect(await set(agent, { key: "more" })).toMatchObject({ status: 429, body: { code: "limit_reached" } });
  expect((await set(agent, { key: "1" })).body.version).toBe(2);
});
