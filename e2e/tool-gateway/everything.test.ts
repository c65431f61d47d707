import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Cli } from "../cli/support/cli.ts";
import { newFleet } from "../mcp/support/fleet.ts";
import { connectHost } from "../mcp/support/hosts.ts";
import { launch } from "../support/process.ts";

const everything = createRequire(import.meta.url).resolve("@modelcontextprotocol/server-everything/dist/index.js");
const KEY = "sk-upstream-4f9a7c1e0b";

const cli = new Cli();
const onLoopback = new URL("on-loopback.mjs", import.meta.url).href;
// Its `get-env` tool shows this variable, which makes it a server that echoes its own credential.
const upstream = launch(process.execPath, ["--import", onLoopback, everything, "streamableHttp"], { env: { KEY } });
afterAll(() => void upstream.child.kill("SIGKILL"));

const extraNames = (tools) => tools.map(({ name }) => name).filter((name) => name.includes("__"));

test("an HTTP server's tools reach official clients on both transports, under the policy", async () => {
  const { admin, token, member } = await newFleet(cli.product);
  const scout = await member("Scout");
  const env = { ADMIN_TOKEN: token };
  const url = `http://127.0.0.1:${(await upstream.waitFor(/Bound to (\d+)\./))[1]}/mcp`;
  const rules =
    "deny:all__get-sum ask:all__get-annotated-message allow:all__get-* allow:all__echo allow:all__trigger-long*";
  await Promise.all([
    cli.output(`gateway add all --url ${url} --header Authorization`, { env, input: `Bearer ${KEY}\r\n` }),
    cli.output(`gateway policy Scout ${rules}`, { env }),
  ]);

  const ways = [
    { ...scout.overHttp, client: "current" },
    { ...scout.overHttp, client: "1.x" },
    { ...scout.stdio, client: "current" },
  ];
  for (const [index, way] of ways.entries()) {
    const host = await connectHost(way);
    expect(host.tools.map(({ name }) => name)).toEqual(expect.arrayContaining(["reply", "all__echo"]));
    expect(extraNames(host.tools)).not.toContain("all__get-sum");
    expect(await host.text("all__echo", { message: "hi" })).toBe("Echo: hi");
    const image = await host.client.callTool({ name: "all__get-tiny-image", arguments: {} });
    expect(image.content).toContainEqual(expect.objectContaining({ type: "image", mimeType: "image/png" }));
    const weather = await host.client.callTool({
      name: "all__get-structured-content",
      arguments: { location: "Chicago" },
    });
    expect(weather.structuredContent).toMatchObject({ temperature: expect.any(Number) });
    expect(JSON.parse(await host.text("all__get-env")).KEY).not.toContain(KEY);

    for (const name of ["all__get-sum", "all__toggle-simulated-logging", "nowhere__echo"])
      expect(await host.call(name, { a: 1, b: 2 })).toMatchObject({ isError: true });

    const input = { messageType: ["success", "error", "debug"][index] };
    const asking = host.call("all__get-annotated-message", input);
    await expect.poll(() => admin.pendingApprovals()).toMatchObject([{ context: { arguments: input } }]);
    const [approval] = await admin.pendingApprovals();
    await admin.decide(approval, index === 1 ? "denied" : "approved");
    expect(await asking).toMatchObject({ isError: index === 1 });
    if (way.client === "1.x")
      expect(await host.text("all__trigger-long-running-operation", { duration: 1.1, steps: 1 })).toContain(
        "completed",
      );
  }
  expect(JSON.stringify([await scout.activity({ limit: 500 }), await scout.secrets()])).not.toContain(KEY);
  expect(cli.product.output()).not.toContain(KEY);

  const [servers, permitted] = await Promise.all([
    cli.output("gateway list", { env }),
    cli.output("gateway tools --workspace Scout", { env }),
  ]);
  expect(servers).toMatch(/^all\thttp\t.*\tAuthorization\t55s\ton$/);
  expect(permitted).toContain("all__get-annotated-message\task\t");
  await cli.output("gateway update all --disable", { env });
  expect((await scout.tools.call("all__echo", { message: "hi" })).isError).toBe(true);
  await cli.output("gateway remove all", { env });
  expect(await admin.tools.list()).toEqual([]);
});

test("connect --mcp serves a stdio server to the gateway alone, and flotilla mcp announces changes", async () => {
  const { admin, token, member } = await newFleet(cli.product);
  const scout = await member("Scout");
  const files = await member("My Files");
  await admin.setSecret("DOOR", `${KEY}"\n`, files.id);
  const dir = join(cli.dir, "own-tools");
  await mkdir(join(dir, "tools"), { recursive: true });
  await mkdir(join(dir, "handlers"));
  await writeFile(join(dir, "handlers/hi.js"), 'module.exports = () => "hi";');
  const define = (name) =>
    writeFile(
      join(dir, `tools/${name}.yaml`),
      `name: ${name}\ndescription: Greets\nhandler: hi.js\nschema:\n  properties: {}\n`,
    );
  await Promise.all([define("list_peers"), writeFile(join(dir, "tools/broken.yaml"), "name: [\n")]);

  const command = `echo $$ > server.pid; exec "${process.execPath}" "${everything}"`;
  const [connect, host] = await Promise.all([
    cli.connect(["--workspace", files.id, "--mcp", command], { ADMIN_TOKEN: token, GITHUB_TOKEN: `${KEY}-inherited` }),
    connectHost({ ...scout.stdio, args: ["--tools", dir] }),
  ]);
  await connect.waitFor(/Serving the tool server my-files\./);
  expect(host.client.getServerCapabilities().tools).toEqual({ listChanged: true });
  expect(host.stderr()).toMatch(/broken\.yaml:\d+: /);
  expect(await host.text("list_peers")).not.toBe("hi");

  let changes = 0;
  host.client.setNotificationHandler("notifications/tools/list_changed", () => void changes++);
  await define("Greet");
  await expect.poll(() => changes).toBeGreaterThan(0);
  expect(await host.text("Greet")).toBe("hi");
  changes = 0;
  await admin.tools.setPolicy("Scout", [
    { match: "my-files__echo", action: "allow" },
    { match: "my-files__get-env", action: "allow" },
  ]);
  await expect.poll(() => changes).toBeGreaterThan(0);
  expect(extraNames((await host.client.listTools()).tools)).toEqual(["my-files__echo", "my-files__get-env"]);
  expect((await host.call("my-files__get-sum", { a: 1, b: 2 })).isError).toBe(true);

  const shown = await (await connectHost(scout.overHttp)).text("my-files__get-env");
  expect(Object.keys(JSON.parse(shown))).toEqual(expect.arrayContaining(["DOOR", "GITHUB_TOKEN"]));
  expect(shown).not.toMatch(/ADMIN_TOKEN|FLOTILLA_TOKEN/);
  expect(shown + JSON.stringify(await files.activity())).not.toContain(KEY);

  const tool_request = { task_id: crypto.randomUUID(), call: { name: "get-sum", arguments: { a: 1, b: 2 } } };
  const message = { role: "user", parts: [{ kind: "text", text: "Add" }], metadata: { tool_request } };
  await admin.http.request("POST", `/workspaces/${files.id}/a2a`, {
    body: { method: "message/send", params: { message } },
  });
  await admin.http.request("POST", `/workspaces/${files.id}/wake`, { body: { text: "Add", label: "Tool gateway" } });
  const rejected = () => admin.tasks({ target_id: files.id, state: "rejected" });
  await expect.poll(rejected).toHaveLength(2);

  await admin.tools.setPolicy("Scout", [{ match: "my-files__*", action: "allow" }]);
  const giveUp = new AbortController();
  host.call("my-files__trigger-long-running-operation", { duration: 60 }, { signal: giveUp.signal }).catch(() => {});
  const tasks = (state) => admin.tasks({ target_id: files.id, state });
  await expect.poll(() => tasks("working")).toMatchObject([{ summary: expect.stringContaining("trigger-long") }]);
  giveUp.abort();
  await expect.poll(() => tasks("canceled")).toHaveLength(1);
  await admin.retryTask((await tasks("canceled"))[0].id);
  await expect.poll(rejected).toHaveLength(3);

  const serverPid = async () => Number(await readFile(join(cli.dir, "server.pid"), "utf8"));
  const first = await serverPid();
  process.kill(first, "SIGKILL");
  await expect
    .poll(() => host.call("my-files__echo", { message: "back" }))
    .toEqual({ text: "Echo: back", isError: false });
  const second = await serverPid();
  expect(second).not.toBe(first);
  connect.child.kill("SIGTERM");
  expect((await connect.exited).code).toBe(0);
  expect(() => process.kill(second, 0)).toThrow();

  const [again, asItself] = await Promise.all([
    cli.connect(["--workspace", files.id, "--mcp", "cat > /dev/null"], { ADMIN_TOKEN: token }),
    cli.connect(["--mcp", "cat > /dev/null"], { ...files.stdio.env, ADMIN_TOKEN: undefined }),
  ]);
  await again.waitFor(/Serving the tool server my-files\./);
  await asItself.waitFor(new RegExp(`flotilla gateway add my-files --workspace ${files.id}`));
  expect(await admin.tools.list()).toMatchObject([{ name: "my-files", kind: "local" }]);
});
