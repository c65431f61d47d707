import { mkdir, mkdtemp, readdir, readFile, rm, stat, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { Agent, ConfigError } from "@flotilla/sdk";
import { beforeEach, expect, vi } from "vitest";
import { test } from "../../test/fixtures.ts";
import { gate, sdkAgent, startAgent, startRelay } from "../../test/sdk.ts";

let configDir: string;
beforeEach(async () => {
  configDir = await mkdtemp(join(tmpdir(), "flotilla-sdk-"));
  for (const name of ["PLATFORM_URL", "WORKSPACE_ID", "FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"])
    vi.stubEnv(name, "");
  vi.stubEnv("FLOTILLA_CONFIG_DIR", configDir);
  return async () => {
    vi.unstubAllEnvs();
    await rm(configDir, { recursive: true });
  };
});

const enrolling = async (org) => ({
  base: org.base,
  id: (await org.post("/workspaces", { name: "New", external: true, open_enrollment: true })).body.id,
});

test("settings come from the environment, and a bad one says what to do", async ({ org }) => {
  const workspace = await org.newAgent({ name: "Scout" });
  expect(() => new Agent()).toThrow(/^PLATFORM_URL is not set/);
  vi.stubEnv("PLATFORM_URL", `${org.base}/\r`);
  expect(() => new Agent()).toThrow(/^WORKSPACE_ID is not set/);
  vi.stubEnv("WORKSPACE_ID", workspace.id.toUpperCase());
  await expect(new Agent().run(() => {})).rejects.toThrow(/^FLOTILLA_TOKEN is not set/);
  vi.stubEnv("MOLECULE_WORKSPACE_TOKEN", workspace.token);
  expect((await new Agent().workspace()).name).toBe("Scout");

  for (const options of [{ url: "localhost:8080" }, { workspaceId: "Scout" }])
    expect(() => new Agent(options)).toThrow(ConfigError);
  for (const options of [{ concurrency: 0 }, { heartbeatSecs: Number.NaN }, { graceSecs: -1 }]) {
    await expect(new Agent().run(() => {}, options)).rejects.toThrow(ConfigError);
  }
});

test("an enrolled agent caches its token for its owner alone, and finds it again", async ({ org }) => {
  const workspace = await enrolling(org);
  await sdkAgent(workspace).register();
  const file = join(configDir, "tokens", workspace.id);
  expect(await readdir(join(configDir, "tokens"))).toEqual([workspace.id]);
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await sdkAgent(workspace).standing()).toBe("active");

  await writeFile(file, `\uFEFF${(await readFile(file, "utf8")).trim()}\r\n`, "utf16le");
  expect(await sdkAgent(workspace).standing()).toBe("active");
  await rm(file);
  await mkdir(file);
  await expect(sdkAgent(workspace).standing()).rejects.toThrow(/^cannot read the cached token/);
});

test("an agent that cannot cache its token runs all the same, and says so", async ({ org }) => {
  await symlink(join(configDir, "missing", "folder"), join(configDir, "tokens"));
  const { agent, warnings } = await startAgent(await enrolling(org), () => {});
  expect(await agent.standing()).toBe("active");
  expect(warnings).toEqual([expect.stringMatching(/^the token cannot be cached/)]);
});

test("a token shows in no error, and in nothing that is printed", async ({ app, org }) => {
  const workspace = await org.newAgent();
  const relay = await startRelay(app.url);
  const { agent, tasks, handling } = await startAgent(workspace, () => "ok");
  await org.post(`${workspace.path}/a2a`, { method: "message/send", params: { message: { parts: [{ text: "hi" }] } } });
  await handling();
  relay.cut();
  const failures = [
    () => sdkAgent(workspace, { token: `${workspace.token}\nx` }),
    () => sdkAgent(workspace, { url: app.url.replace("//", `//me:${workspace.token}@`) }),
    () => sdkAgent(workspace, { token: `${workspace.token}x` }).secrets(),
    () => sdkAgent(workspace, { url: relay.url, retrySecs: 0 }).secrets(),
  ];
  const errors = await Promise.all(
    failures.map((fail) =>
      Promise.resolve()
        .then(fail)
        .catch((error) => error),
    ),
  );
  expect(errors.map(({ name }) => name)).toEqual(["ConfigError", "ConfigError", "ApiError", "UnreachableError"]);
  expect(errors.map((error) => inspect(error))).toEqual(errors.map(({ name, message }) => `[${name}: ${message}]`));
  expect(errors[2]).toMatchObject({ status: 401, message: expect.stringContaining("set FLOTILLA_TOKEN") });
  const printed =
    inspect([errors, agent, tasks], { depth: 12, showHidden: true }) + JSON.stringify([errors, agent, tasks]);
  expect(printed).not.toContain(workspace.token);
});

test("an agent has its secrets, memories, values and files", async ({ org }) => {
  const agent = sdkAgent(await org.newAgent({ secrets: { MODEL_KEY: "s3cret" } }));
  expect(await agent.secrets()).toEqual({ MODEL_KEY: "s3cret" });

  const old = await agent.remember("Deploys are on Friday", { scope: "TEAM" });
  const { id } = await agent.remember("Deploys are on Monday", { supersedes: old.id });
  expect(await agent.recall("deploy")).toMatchObject([{ id, scope: "LOCAL" }]);
  await agent.forget(id);
  expect(await agent.recall()).toEqual([]);

  expect(await agent.setValue("a/b", { n: 1 }, { ifVersion: 0, ttlSecs: 600 })).toBe(1);
  await expect(agent.setValue("a/b", 2, { ifVersion: 0 })).rejects.toMatchObject({
    status: 409,
    body: { current_version: 1 },
  });
  expect(await agent.getValue("a/b")).toMatchObject({ value: { n: 1 }, expires_at: expect.any(String) });
  await agent.deleteValue("a/b");
  expect(await agent.getValue("a/b")).toBeUndefined();
  await expect(agent.deleteValue("..")).rejects.toThrow(/not a valid name/);

  const attachments = await agent.upload([new File(["résumé"], "cv.txt")]);
  await agent.notify("Here it is", attachments);
  expect(String(await agent.download(attachments[0].uri))).toBe("résumé");
  expect(await agent.activity()).toMatchObject([{ method: "notify" }]);
  expect((await agent.requestApproval("Deploy", { waitSecs: 0 })).status).toBe("pending");
});

test("a peer is named by its id or its name, and a wrong one is explained", async ({ org }) => {
  const root = await org.newAgent({ name: "Lead" });
  const [child] = await Promise.all(["Me", "Twin", "twin"].map((name) => org.newAgent({ name, parent_id: root.id })));
  const far = await org.newAgent({ parent_id: (await org.newAgent()).id });
  const agent = sdkAgent(child);
  expect(await agent.peers("lea")).toMatchObject([{ id: root.id }]);
  await expect(agent.send("Nobody", "hi")).rejects.toThrow(/no peer is named "Nobody"; the peers are: .*Lead/);
  await expect(agent.send("Twin", "hi")).rejects.toThrow(/more than one peer/);
  await expect(agent.send(far.id, "hi")).rejects.toMatchObject({ name: "ApiError", code: "forbidden" });
  expect(await agent.send("Lead", "hi", { waitSecs: 0.2 })).toMatchObject({ state: "submitted", text: "" });
});

test("a delegation's outcome comes to onResult, and an answer that was waited for does not", async ({ org }) => {
  const boss = await org.newAgent();
  await startAgent(await org.newAgent({ name: "Worker", parent_id: boss.id }), (task) => `did ${task.text}`);
  const result = gate();
  const { agent } = await startAgent(boss, () => {}, { onResult: result.open });
  await agent.send("Worker", "this");
  const delegation_id = await agent.delegate("Worker", "that");
  expect(await result).toMatchObject({
    text: "did that",
    message: { metadata: { delegation_id, state: "completed" } },
  });
  await expect.poll(() => agent.inbox.peek({ includeLeased: true })).toEqual([]);
});
