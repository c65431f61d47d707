import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { contentHash, readManifest, sha256, unpackPlugin } from "@flotilla/plugins";
import { Admin } from "@flotilla/sdk";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { tarball } from "../../test/plugins.ts";

const publish = async (org, manifest: string, others = {}) => org.post("/plugins", await tarball(manifest, others));
const namesAt = async (client, path: string) => (await client.get(path)).body.map(({ name }) => name);

test("what is published comes back whole, with its hash in its manifest", async ({ org }) => {
  const agent = await org.newAgent();
  const others = {
    "data.bin": randomBytes(1_200_000),
    "setup.sh": "true",
    "skills/sum/SKILL.md": "---\nname: sum\ndescription: Sums\n---\n",
  };
  const admin = new Admin({ url: org.base, token: org.token });
  const published = await admin.plugins.publish(await tarball("name: notes\nversion: 1.0.0\ntags: [a]", others));
  expect((await agent.get("/plugins")).body).toEqual([
    { name: "notes", version: "1.0.0", description: "", author: "", tags: ["a"], skills: ["sum"], runtimes: [] },
  ]);

  const answer = await agent.fetch("GET", `${agent.path}/plugins/notes/download?source=local://notes`);
  const { files } = await unpackPlugin(Buffer.from(await answer.arrayBuffer()));
  expect(answer.headers.get("content-encoding")).toBeNull();
  expect(Object.fromEntries(answer.headers)).toMatchObject({
    "content-type": "application/gzip",
    "content-disposition": 'attachment; filename="notes.tar.gz"',
    "x-plugin-name": "notes",
    "x-plugin-source": "local://notes",
    "x-plugin-version": "1.0.0",
    "x-plugin-sha256": contentHash(files),
  });
  expect(files.map(({ path }) => path)).toEqual(["data.bin", "plugin.yaml", "setup.sh", "skills/sum/SKILL.md"]);
  expect(files.map(({ executable }) => executable)).toEqual([false, false, true, false]);
  expect(files[0].content.equals(others["data.bin"])).toBe(true);
  expect([readManifest(files).sha256, published.sha256]).toEqual([contentHash(files), contentHash(files)]);

  const install = (hash) => agent.post(`${agent.path}/plugins`, { source: "local://notes", sha256: hash });
  expect(await install(published.sha256)).toMatchObject({ status: 422, body: { code: "hash_mismatch" } });
  expect(await admin.plugins.installed(agent.id)).toEqual([]);
  expect((await install(sha256(files[1].content))).body).toMatchObject({ status: "installed", plugin: "notes" });
  expect(await admin.plugins.installed(agent.id)).toMatchObject([{ name: "notes", supported_on_runtime: true }]);
  expect((await agent.delete(`${agent.path}/plugins/notes`)).body).toEqual({ status: "uninstalled", plugin: "notes" });
  expect(await admin.plugins.installed(agent.id)).toEqual([]);
});

test("a version never changes, in a race or after it is removed", async ({ app, org }) => {
  const agent = await org.newAgent();
  const manifest = "name: a\nversion: 1.0.0";
  const raced = await Promise.all(["one", "two"].map((text) => publish(org, manifest, { f: text })));
  expect(raced.map(({ status }) => status).sort()).toEqual([201, 409]);
  const same = { f: raced[0].status === 201 ? "one" : "two" };
  expect(await publish(org, manifest, same)).toMatchObject({ status: 201, body: { created: false } });
  expect((await publish(org, `${manifest}\nauthor: B`, same)).status).toBe(409);
  expect((await publish(await app.newOrg(), manifest)).status).toBe(201);

  const download = `${agent.path}/plugins/a/download`;
  const before = await agent.get(download);
  expect((await org.delete("/plugins/a")).body.versions).toEqual(["1.0.0"]);
  expect([(await agent.get(download)).status, (await org.get("/plugins")).body]).toEqual([404, []]);
  expect((await publish(org, manifest, { f: "three" })).status).toBe(409);
  expect((await publish(org, manifest, same)).body.created).toBe(true);
  expect(await agent.get(download)).toMatchObject({ status: 200, text: before.text });
});

test("the latest is the highest release, and a source can name another", async ({ org }) => {
  const agent = await org.newAgent();
  for (const version of ["1.10", "2.0.0-rc.1", "1.9.0", "nightly"]) await publish(org, `name: a\nversion: ${version}`);
  const { versions } = (await org.get("/plugins/a")).body;
  expect(versions.map(({ version }) => version)).toEqual(["1.10", "1.9.0", "2.0.0-rc.1", "nightly"]);
  const served = async (query = "") =>
    (await agent.get(`${agent.path}/plugins/a/download${query}`)).headers.get("x-plugin-version");
  expect(await served()).toBe("1.10");
  await agent.post(`${agent.path}/plugins`, { source: "local://a@1.9.0" });
  await org.delete("/plugins/a?version=1.10");
  await publish(org, "name: a\nversion: 3.0.0");
  expect([await served(), await served("?source=local://a")]).toEqual(["1.9.0", "3.0.0"]);
});

test("the server validates, and keeps nothing that it refuses", async ({ org }) => {
  const key = `ghp_${"a1".repeat(18)}`;
  const invalid = await publish(org, `name: a\nauthor: ${key}\nsha256: ${"0".repeat(64)}`);
  expect(invalid).toMatchObject({ status: 422, body: { faults: [{ file: "plugin.yaml", line: 2 }, { line: 3 }] } });
  expect(invalid.text).not.toContain(key);
  expect((await publish(org, "name: sources")).status).toBe(422);
  const bomb = Buffer.concat([await tarball("name: a"), ...Array(130).fill(gzipSync(Buffer.alloc(1024 * 1024)))]);
  expect(await org.post("/plugins", bomb)).toMatchObject({ status: 413, text: expect.stringContaining("100 MiB") });
  expect((await org.get("/plugins")).body).toEqual([]);
});

test("an org's stored bytes are limited, and removing frees them", async ({ app, org }) => {
  await publish(org, "name: a");
  await app.sql`update plugin_versions set size = 2147483647 where org_id = ${org.id}`;
  expect(await publish(org, "name: b")).toMatchObject({ status: 429, text: expect.stringContaining("2 GiB") });
  await org.delete("/plugins/a");
  expect((await publish(org, "name: b")).body.created).toBe(true);
});

test("bad names and sources are refused", async ({ org }) => {
  const agent = await org.newAgent();
  await publish(org, "name: a");
  // This server has no address for GitHub.
  expect((await agent.get("/plugins/sources")).body).toEqual({ schemes: ["local"] });
  const statuses = {
    "local://../a": 400,
    "local://a\\b": 400,
    "ftp://a": 400,
    "github://o/r#v1": 400,
    "local://b": 404,
  };
  for (const [source, status] of Object.entries(statuses))
    expect((await agent.post(`${agent.path}/plugins`, { source })).status, source).toBe(status);
  for (const path of ["a%2Fb/download", "b/download?source=local://a"])
    expect((await agent.get(`${agent.path}/plugins/${path}`)).status, path).toBe(400);
});

test("a managed workspace's plugins fit its runtime or not, and only an admin changes them", async ({ org }) => {
  const agent = await org.newAgent({ external: false, runtime: "claude-code" });
  for (const manifest of ["name: all", "name: cc\nruntimes: [claude_code]", "name: crew\nruntimes: [crewai]"])
    await publish(org, manifest);
  expect(await namesAt(agent, `${agent.path}/plugins/available`)).toEqual(["all", "cc"]);
  expect(await namesAt(agent, "/plugins?runtime=crewai")).toEqual(["all", "crew"]);

  for (const [client, status] of [
    [agent, 403],
    [org, 200],
  ]) {
    const answers = await Promise.all([
      client.post(`${agent.path}/plugins`, { source: "local://crew" }),
      client.delete(`${agent.path}/plugins/all`),
      client.put(`${agent.path}/files/a?root=/plugins`, { content: "a" }),
      client.put(`${agent.path}/files?root=/plugins`, { files: {} }),
      client.delete(`${agent.path}/files/a?root=/plugins`),
    ]);
    expect(answers.map((answer) => answer.status)).toEqual(Array(5).fill(status));
  }
  await org.patch(`${agent.path}/config`, { plugins: ["cc", "unpublished"] });
  expect((await agent.get(`${agent.path}/plugins`)).body).toMatchObject([
    { name: "cc", supported_on_runtime: true },
    { name: "crew", supported_on_runtime: false },
  ]);
  expect((await agent.get(`${agent.path}/plugins/compatibility?runtime=crewai`)).body).toMatchObject({
    target_runtime: "crewai",
    compatible: [{ name: "crew" }],
    incompatible: [{ name: "cc" }],
    all_compatible: false,
  });
  expect((await org.delete(`${agent.path}/plugins/cc`)).status).toBe(409);
});
