import { randomBytes } from "node:crypto";
import { limits } from "@flotilla/protocol";
import { describe, expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { storedRows } from "../../test/stored.ts";

const values = (agent, base = agent.base) => agent.at(base).get(`${agent.path}/secrets/values`);
const set = (client, agent, key, value = "value") => client.put(`${agent.path}/secrets`, { key, value });

describe("reading and writing", () => {
  test("an agent gets the org's secrets with its own on top, and nothing from its parent", async ({ org }) => {
    const parent = await org.newAgent({ secrets: { PARENTS: "hidden" } });
    const agent = await org.newAgent({ parent_id: parent.id });
    expect((await values(agent)).body).toEqual({});
    for (const key of ["SHARED", "B_ORG", "A_ORG"]) {
      const saved = await org.post("/settings/secrets", { key, value: "org" });
      expect(saved.body).toEqual({ status: "saved", key, scope: "global" });
    }
    await set(org, agent, "Z_OWN", "stale");
    for (const key of ["Z_OWN", "SHARED"])
      expect((await set(org, agent, key, "own")).body).toEqual({ status: "saved", key });

    const merged = { SHARED: "own", Z_OWN: "own", A_ORG: "org", B_ORG: "org" };
    const read = await values(agent);
    expect([read.body, read.headers.get("cache-control")]).toEqual([merged, "no-store"]);
    expect((await agent.get(`${agent.path}/secrets`)).body).toEqual({ secrets: merged });
    const row = (key, scope) => ({
      key,
      has_value: true,
      scope,
      created_at: expect.any(String),
      updated_at: expect.any(String),
    });
    expect((await org.get(`${agent.path}/secrets`)).body).toEqual([
      row("SHARED", "workspace"),
      row("Z_OWN", "workspace"),
      row("A_ORG", "global"),
      row("B_ORG", "global"),
    ]);

    expect((await org.delete(`${agent.path}/secrets/SHARED`)).body).toEqual({ status: "deleted", key: "SHARED" });
    expect((await org.delete(`${agent.path}/secrets/SHARED`)).status).toBe(404);
    expect((await org.delete("/admin/secrets/A_ORG")).body).toEqual({
      status: "deleted",
      key: "A_ORG",
      scope: "global",
    });
    expect((await org.get("/admin/secrets")).body).toEqual([row("B_ORG", "global"), row("SHARED", "global")]);
    expect((await values(agent)).body).toEqual({ SHARED: "org", Z_OWN: "own", B_ORG: "org" });
  });

  test("any value comes back exactly, and any key that was stored can be deleted", async ({ org }) => {
    const agent = await org.newAgent();
    const value = "line\r\n\0 half \ud83d 😀 \\u0000 ";
    const keys = ["a/b c", "100%25?#", "clé😀", "__proto__", "values", "..."];
    for (const key of keys) await set(agent, agent, key, value);
    expect(Object.entries((await values(agent)).body).sort()).toEqual(keys.map((key) => [key, value]).sort());
    for (const key of keys) {
      expect((await agent.delete(`${agent.path}/secrets/${encodeURIComponent(key)}`)).body.key).toBe(key);
    }
  });

  test("a key that a URL or an environment cannot hold is refused, and so is a value over the limit", async ({
    org,
  }) => {
    const agent = await org.newAgent();
    for (const key of ["", ".", "..", "A=B", "A\nB", "K".repeat(256)]) {
      expect(await set(agent, agent, key), key).toMatchObject({ status: 400, body: { field: "key" } });
      expect((await org.put("/settings/secrets", { key, value: "value" })).status).toBe(400);
      expect((await org.post("/workspaces", { name: "A", secrets: { [key]: "value" } })).status).toBe(400);
    }
    const largest = "é".repeat(limits.secretBytes / 2);
    expect((await set(agent, agent, "KEY", largest)).status).toBe(200);
    expect((await set(agent, agent, "KEY", `${largest}x`)).body.error).toBe("value must be at most 64 KiB");
    expect((await set(agent, agent, "KEY", "")).body.error).toBe("value is required");
  });

  test("a full workspace still takes a new value for a key that it has", async ({ org }) => {
    const keys = Array.from({ length: limits.secretsPerScope }, (_, index) => [`KEY_${index}`, "value"]);
    const agent = await org.newAgent({ secrets: Object.fromEntries(keys) });
    expect((await set(org, agent, "ONE_MORE")).status).toBe(400);
    expect((await set(org, agent, "KEY_0")).status).toBe(200);
  });

  test("the model is the secret MODEL_PROVIDER", async ({ org }) => {
    const agent = await org.newAgent();
    const model = `${agent.path}/model`;
    expect((await agent.put(model, { model: "large" })).body).toEqual({ status: "saved", model: "large" });
    expect((await org.get(model)).body).toEqual({ model: "large", source: "workspace_secrets" });
    expect((await values(agent)).body).toEqual({ MODEL_PROVIDER: "large" });
    for (const body of [{ model: "" }, {}]) expect((await agent.put(model, body)).body).toEqual({ status: "cleared" });
    expect((await agent.get(model)).body).toEqual({ model: "", source: "default" });
  });
});

describe("guarded keys", () => {
  test("an agent cannot change, shadow or delete what an admin set", async ({ org }) => {
    const agent = await org.newAgent({ secrets: { AT_CREATE: "admin" }, model: "admin" });
    await org.put("/settings/secrets", { key: "ORG_WIDE", value: "admin" });
    await set(agent, agent, "TAKEN_OVER");
    await set(org, agent, "TAKEN_OVER", "admin");
    const keys = ["AT_CREATE", "ORG_WIDE", "TAKEN_OVER", "MODEL_PROVIDER"];
    for (const key of keys) {
      expect((await set(agent, agent, key)).status, key).toBe(403);
      expect((await agent.delete(`${agent.path}/secrets/${key}`)).status, key).toBe(403);
    }
    for (const model of ["other", ""]) expect((await agent.put(`${agent.path}/model`, { model })).status).toBe(403);
    expect((await values(agent)).body).toEqual(Object.fromEntries(keys.map((key) => [key, "admin"])));
  });

  test("only an admin sets a key that steers a process", async ({ org }) => {
    const agent = await org.newAgent();
    for (const key of ["PATH", "LD_PRELOAD", "NODE_OPTIONS", "HTTPS_PROXY", "https_proxy", "OPENAI_BASE_URL"]) {
      expect([(await set(agent, agent, key)).status, (await set(org, agent, key)).status], key).toEqual([403, 200]);
    }
    for (const key of ["DATA_PATH", "OLD_KEY", "PROXY_TOKEN"]) expect((await set(agent, agent, key)).status).toBe(200);
  });
});

describe("at rest", () => {
  test("a value is stored as AES-256-GCM with a key id, differently each time", async ({ app, org }) => {
    const value = "plain-text-0123456789";
    await org.newAgent({ secrets: { A: value, B: value } });
    expect(JSON.stringify(await storedRows(app, org.id))).not.toContain(value);
    const rows = await app.sql`select ciphertext::json as sealed from secrets where org_id = ${org.id}`;
    const [a, b] = rows.map((row) => row.sealed);
    expect(JSON.parse(Buffer.from(a.protected, "base64url"))).toEqual({
      alg: "dir",
      enc: "A256GCM",
      kid: expect.any(String),
    });
    expect(Buffer.from(a.ciphertext, "base64url").toString()).not.toContain(value);
    expect(a.ciphertext).not.toBe(b.ciphertext);
  });

  test("a copy under another key, workspace or org does not open, and no partial map is sent", async ({ app, org }) => {
    const other = await app.newOrg();
    const source = await org.newAgent({ secrets: { KEY: "stolen", OTHER_KEY: "own", INTACT: "legible" } });
    const [sibling, foreign] = [await org.newAgent({ secrets: { KEY: "own" } }), await other.newAgent()];
    for (const each of [org, other]) await each.put("/settings/secrets", { key: "ORG_KEY", value: "own" });
    await app.sql`
      update secrets set ciphertext = (select ciphertext from secrets where workspace_id = ${source.id} and key = 'KEY')
      where workspace_id = ${sibling.id} or (workspace_id = ${source.id} and key = 'OTHER_KEY')`;
    await app.sql`
      update secrets set ciphertext = (select ciphertext from secrets where org_id = ${org.id} and key = 'ORG_KEY')
      where org_id = ${other.id}`;

    for (const [agent, failed] of [
      [source, "workspace:OTHER_KEY"],
      [sibling, "workspace:KEY"],
      [foreign, "global:ORG_KEY"],
    ]) {
      const answer = await values(agent);
      expect(answer).toMatchObject({ status: 500, body: { error: expect.any(String), failed_keys: [failed] } });
      expect(answer.text).not.toMatch(/stolen|legible/);
    }
  });

  test("in a rotation the first key encrypts and all decrypt", async ({ app, org, start }) => {
    const agent = await org.newAgent({ secrets: { OLD: "before" } });
    const newKey = randomBytes(32);
    const [both, newOnly] = await Promise.all([
      start({ ...app.sameInstallation, encryptionKeys: [newKey, ...app.config.encryptionKeys] }),
      start({ ...app.sameInstallation, encryptionKeys: [newKey] }),
    ]);
    await set(org.at(both.url), agent, "NEW", "after");
    expect((await values(agent, both.url)).body).toEqual({ OLD: "before", NEW: "after" });
    expect((await values(agent)).body.failed_keys).toEqual(["workspace:NEW"]);
    expect((await values(agent, newOnly.url)).body.failed_keys).toEqual(["workspace:OLD"]);
    await set(org.at(newOnly.url), agent, "OLD", "again");
    expect((await values(agent, newOnly.url)).body).toEqual({ OLD: "again", NEW: "after" });
  });
});
