import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packPlugin, unpackPlugin } from "@flotilla/plugins";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { startApp } from "../../test/app.ts";
import { pluginFiles } from "../../test/plugins.ts";

/** The stand-in's answers, by path: an archive, or a function of the response. */
const answers = new Map();
const requested = [];
const github = createServer((request, response) => {
  requested.push(request.url);
  const answer = answers.get(request.url);
  if (typeof answer === "function") answer(response);
  else response.writeHead(answer ? 200 : 404).end(answer);
});
await once(github.listen(0, "127.0.0.1"), "listening");
const githubUrl = `http://127.0.0.1:${github.address().port}`;
const app = await startApp({ githubUrl });
const org = await app.newOrg();
afterAll(async () => {
  await app.close();
  github.close().closeAllConnections();
});

const archive = (manifest: string) => packPlugin(pluginFiles({ "r-1/plugin.yaml": manifest }));
const install = (client, agent, source: string) => client.post(`${agent.path}/plugins`, { source });
const downloadPath = (agent, source: string) => `${agent.path}/plugins/a/download?source=${encodeURIComponent(source)}`;

/** As GitHub makes one: `git archive` adds a header that names the commit, and a wrapping folder. */
function gitArchive() {
  const dir = mkdtempSync(join(tmpdir(), "repo-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(join(dir, "plugin.yaml"), "name: a\nversion: 1.0.0\n");
  symlinkSync("plugin.yaml", join(dir, "é link"));
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
  const git = (...args) => execFileSync("git", args, { cwd: dir, env, stdio: "pipe" });
  git("init");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "first");
  return git("archive", "--format=tar.gz", "--prefix=r-release-1/", "HEAD");
}

test("a ref is fetched once for a workspace, and stays what it was until it is uninstalled", async () => {
  const [agent, other] = [await org.newAgent(), await org.newAgent()];
  const source = "github://o/r#release/1";
  answers.set("/o/r/tar.gz/release/1", gitArchive());
  expect((await agent.get("/plugins/sources")).body.schemes).toEqual(["local", "github"]);
  const first = await agent.fetch("GET", downloadPath(agent, source));
  const bytes = Buffer.from(await first.arrayBuffer());
  expect(await unpackPlugin(bytes)).toMatchObject({ files: [{ path: "plugin.yaml" }], skipped: [] });
  expect(first.headers.get("x-plugin-skipped")).toBe("%C3%A9%20link");

  answers.set("/o/r/tar.gz/release/1", await archive("name: a\nversion: 2.0.0"));
  const warnings = [expect.stringContaining("é link")];
  expect((await install(agent, agent, source)).body).toMatchObject({ plugin: "a", source, version: "1.0.0", warnings });
  const later = await agent.fetch("GET", `${agent.path}/plugins/a/download`);
  expect(Buffer.from(await later.arrayBuffer())).toEqual(bytes);
  expect((await install(other, other, source)).body.version).toBe("2.0.0");
  expect((await org.get("/plugins")).body).toEqual([]);

  await agent.delete(`${agent.path}/plugins/a`);
  expect((await install(agent, agent, source)).body.version).toBe("2.0.0");
  await org.delete(`${agent.path}?purge=true`);
  expect(await app.sql`select from plugin_versions where workspace_id = ${agent.id}`).toHaveLength(0);
});

test("each failure has its status, and leaves nothing", async () => {
  const agent = await org.newAgent();
  const good = await archive("name: b");
  const cases = {
    missing: [undefined, 404],
    down: [(response) => response.writeHead(500).end(), 502],
    moved: [(response) => response.writeHead(302, { Location: `${githubUrl}/elsewhere` }).end(), 502],
    cut: [(response) => response.write(good.subarray(0, 20), () => response.destroy()), 502],
    page: ["<html>", 502],
    invalid: [await archive("version: 1"), 422],
    named: [good, 400],
  };
  for (const [ref, [answer, status]] of Object.entries(cases)) {
    answers.set(`/o/r/tar.gz/${ref}`, answer);
    expect((await agent.get(downloadPath(agent, `github://o/r#${ref}`))).status, ref).toBe(status);
  }
  expect(requested).not.toContain("/elsewhere");
  expect(await app.sql`select from plugin_versions where workspace_id = ${agent.id}`).toHaveLength(0);
});

test("a fetch that stalls is 504", async () => {
  const agent = await org.newAgent();
  const deadline = new AbortController();
  const timeout = AbortSignal.timeout;
  const clock = vi
    .spyOn(AbortSignal, "timeout")
    .mockImplementation((ms) => (ms === 120_000 ? deadline.signal : timeout(ms)));
  onTestFinished(() => clock.mockRestore());
  answers.set("/o/r/tar.gz/slow", (response) => response.write("\x1f", () => deadline.abort()));
  expect((await install(agent, agent, "github://o/r#slow")).status).toBe(504);
});

test("nothing is fetched for a bad source, a viewer or a managed agent", async () => {
  const agent = await org.newAgent({ external: false });
  const [external, viewer] = [await org.newAgent(), await org.newToken({ scope: "viewer" })];
  const before = requested.length;
  const statuses = { "o/r": 422, "o/r#": 422, "o/..#v1": 400, "o/r#../x": 400, "o/r#a?b": 400, "o/r/x#v1": 400 };
  for (const [rest, status] of Object.entries(statuses))
    expect((await install(org, agent, `github://${rest}`)).status, rest).toBe(status);
  expect((await agent.get(downloadPath(agent, "github://o/r#v1"))).status).toBe(403);
  expect((await viewer.get(downloadPath(external, "github://o/r#v1"))).status).toBe(403);
  expect(requested.length).toBe(before);

  answers.set("/o/r/tar.gz/v1", await archive("name: a"));
  await install(org, agent, "github://o/r#v1");
  expect((await agent.get(downloadPath(agent, "github://o/r#v1"))).status).toBe(200);
});

test("the address rules apply to the operator's host too", async () => {
  const guarded = await startApp({ ...app.sameInstallation, githubUrl, allowPrivateUrls: false });
  onTestFinished(() => guarded.close());
  const agent = await org.newAgent();
  expect((await install(agent.at(guarded.url), agent, "github://o/r#guarded")).status).toBe(502);
  expect(requested).not.toContain("/o/r/tar.gz/guarded");
});
