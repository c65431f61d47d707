import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { limits } from "@flotilla/protocol";
import { describe, expect, onTestFinished } from "vitest";
import { test } from "../../test/fixtures.ts";
import { agentWith, KEY, register, said, startToolServer, tool } from "../../test/tool-servers.ts";
import { readSettings } from "../boot/settings.ts";

const failure = (text: string | RegExp) => ({ isError: true, text: expect.stringMatching(text) });
const names = ({ tools }) => tools.map(({ name }) => name);

describe("servers", () => {
  test("the URL and headers are write-only, and do not follow a URL to another origin", async ({ app, org }) => {
    const [first, second] = [await startToolServer(), await startToolServer()];
    const server = await register(org, "up", { url: `${first.url}?key=url-key-5512` });
    expect(server).toMatchObject({ kind: "http", url: first.url.replace("mcp", "…"), header_names: ["Authorization"] });
    const agent = await agentWith(org, { "*": "allow" });
    await agent.call("up__echo");
    expect(first.got()[0].headers.authorization).toBe(`Bearer ${KEY}`);

    const patch = (body) => org.patch("/org/tool-servers/up", body);
    expect(await patch({ url: second.url })).toMatchObject({ status: 400, body: { field: "headers" } });
    expect((await patch({ url: server.url, timeout_secs: 9 })).body).toEqual({ ...server, timeout_secs: 9 });
    const stored =
      await app.sql`select (select json_agg(s) from tool_servers s), (select json_agg(a) from audit_log a) a`;
    const reads = ["/org/tool-servers", "/org/export", `${agent.path}/secrets/values`].map((path) => org.get(path));
    expect(JSON.stringify([stored, await Promise.all(reads), app.logLines])).not.toMatch(/Qx7Lm2|url-key-5512/);

    await patch({ url: second.url, headers: { "X-Key": "other-key" } });
    await agent.call("up__echo");
    expect(second.got()[0].headers).toMatchObject({ "x-key": "other-key" });
    expect(second.got()[0].headers.authorization).toBeUndefined();
    expect((await patch({ enable: false })).status).toBe(400);
    await patch({ enabled: false });
    expect(await agent.call("up__echo")).toMatchObject(failure("Unknown tool"));
  });

  test("a bad registration names its field", async ({ org }) => {
    const upstream = await startToolServer();
    await register(org, "taken", upstream);
    for (const [fields, error] of [
      [{ name: "a__b" }, /^name must be letters/],
      [{ name: "a_" }, /^name must be letters/],
      [{ name: "taken" }, /named taken already/],
      [{ name: "Taken" }, /named Taken already/],
      [{ url: undefined }, /^url is required/],
      [{ url: undefined, command: "true" }, /^command is not accepted.*FLOTILLA_TOOL_SERVERS/],
      [{ headers: { Host: "x" } }, /the gateway sets itself/],
      [{ headers: { A: "x\r\nB: y" } }, /^headers.A must be printable/],
    ]) {
      expect((await org.post("/org/tool-servers", { name: "up", url: upstream.url, ...fields })).body.error).toMatch(
        error,
      );
    }
  });

  test("a change of policy or server is announced", async ({ org }) => {
    const agent = await agentWith(org, {});
    const socket = await agent.socket();
    await agent.setPolicy({ "*": "allow" });
    await register(org, "up", await startToolServer());
    await expect.poll(() => socket.frames.filter(({ event }) => event === "TOOLS_CHANGED").length).toBeGreaterThan(1);
    socket.close();
  });
});

describe("policy", () => {
  test("the first match wins, a denial contacts nobody and tells nothing, and each call is logged", async ({ org }) => {
    const upstream = await startToolServer();
    await register(org, "up", upstream);
    const agent = await agentWith(org, {});
    expect(await agent.tools()).toEqual({ tools: [], unavailable: [] });
    const { text } = await agent.call("up__echo");
    expect((await agent.call("no__such")).text).toBe(text.replace("up__echo", "no__such"));
    expect(upstream.seen).toEqual([]);

    await agent.setPolicy({ up__wipe: "deny", "up__*": "allow" });
    expect(await agent.call("up__wipe")).toMatchObject(failure("denied"));
    expect(await agent.call("up__WIPE")).toMatchObject(failure("Unknown tool"));
    expect(names(await agent.tools())).toEqual(["up__echo"]);
    expect((await agent.call("up__echo", { n: 1 })).text).toBe('{"n":1}');
    await agent.call("up__echo", { long: "x".repeat(100_000) });
    await agent.setPolicy({});
    expect(await agent.call("up__echo")).toMatchObject(failure("denied"));
    expect(upstream.got()).toHaveLength(2);

    const log = await agent.log();
    expect(log.map(({ status }) => status)).toEqual(["denied", "denied", "denied", "error", "ok", "ok", "denied"]);
    expect(log[4]).toMatchObject({ request_body: { arguments: { n: 1 } }, response_body: said('{"n":1}') });
    expect(JSON.stringify(log[5]).length).toBeLessThan(3 * limits.toolLogChars);
    expect((await agent.post(`${agent.path}/activity`, { activity_type: "tool_call" })).status).toBe(400);
  });
});

describe("ask", () => {
  async function asking(org) {
    const upstream = await startToolServer();
    await register(org, "up", upstream);
    const agent = await agentWith(org, { "*": "ask" });
    const pending = async () => (await org.get("/approvals/pending")).body;
    async function decide(decision: string) {
      await expect.poll(pending).not.toEqual([]);
      await org.post(`${agent.path}/approvals/${(await pending())[0].id}/decide`, { decision });
    }
    return { upstream, agent, pending, decide };
  }

  test("a yes covers one call with those arguments, across replicas", async ({ app, org, start }) => {
    const { upstream, agent, pending, decide } = await asking(org);
    const other = agent.at((await start(app.sameInstallation)).url);
    expect(await agent.call("up__echo", { a: 1, b: 2 })).toMatchObject(failure(/pending.*Repeat/));
    await agent.call("up__echo", { b: 2, a: 1 }, { via: other });
    expect(await pending()).toMatchObject([{ tool: "up__echo", context: { arguments: { a: 1, b: 2 } } }]);
    expect(upstream.seen).toEqual([]);

    await decide("approved");
    expect(await agent.call("up__echo", { a: 1, b: 3 })).toMatchObject(failure("pending"));
    const racing = [agent, other, agent, other].map((via) => agent.call("up__echo", { a: 1, b: 2 }, { via }));
    expect((await Promise.all(racing)).filter(({ isError }) => !isError)).toHaveLength(1);
    expect(upstream.got()).toHaveLength(1);
    expect(await pending()).toHaveLength(2);

    await agent.setPolicy({ "*": "allow" });
    expect((await agent.call("up__echo", {}, { via: other })).text).toBe("{}");
    await agent.setPolicy({});
    await expect.poll(() => agent.call("up__echo", {}, { via: other })).toMatchObject(failure("denied"));
  });

  test("a waiting call follows the decision, and the policy as it is by then", async ({ org }) => {
    const { upstream, agent, pending, decide } = await asking(org);
    const waiting = () => agent.call("up__echo", {}, { wait_secs: 30 });
    expect((await Promise.all([waiting(), decide("approved")]))[0].text).toBe("{}");
    expect((await Promise.all([waiting(), decide("denied")]))[0]).toMatchObject(failure("was denied"));
    const last = waiting();
    await expect.poll(pending).toHaveLength(1);
    await agent.setPolicy({});
    await decide("approved");
    expect(await last).toMatchObject(failure("tool policy"));
    expect(upstream.got()).toHaveLength(1);
  });

  test("neither an agent's own approval nor an old one lets a tool run", async ({ app, org }) => {
    const { upstream, agent, pending, decide } = await asking(org);
    await agent.call("up__echo");
    const [real] = await pending();
    const [{ call_key }] = await app.sql`select call_key from approvals where id = ${real.id}`;
    await decide("approved");
    await app.sql`update approvals set decided_at = now() - interval '2 days' where id = ${real.id}`;
    expect(await agent.call("up__echo")).toMatchObject(failure("has expired"));

    await agent.post(`${agent.path}/approvals`, { ...real, call_key, callKey: call_key, idempotency_key: call_key });
    expect((await pending())[0]).not.toHaveProperty("tool");
    await decide("approved");
    expect(await agent.call("up__echo")).toMatchObject(failure("pending"));
    expect(await agent.call("up__echo", { text: "a\0b" })).toMatchObject(failure("cannot show"));
    expect(upstream.seen).toEqual([]);
  });
});

describe.for([false, true])("a server of the current revision: %s", (current) => {
  test("pages are joined, names made fit, and a bad tool is skipped alone", async ({ org }) => {
    const pages = [
      [tool("files.read"), tool("a.b"), tool("bad", { inputSchema: { type: "string" } }), 7],
      [tool("a_b"), tool("x".repeat(90)), tool("union", { inputSchema: { type: "object", anyOf: [] } })],
      [tool("odd", { outputSchema: { type: "object", properties: { a: { $ref: "#/nowhere" } } } })],
    ];
    const list = ({ cursor = "0" }) => ({
      tools: pages[cursor],
      nextCursor: cursor < 2 ? `${+cursor + 1}` : undefined,
    });
    await register(org, "up", await startToolServer({ current, list, call: ({ name }) => said(name) }));
    const { body } = await org.get("/org/tool-servers/up/tools");
    expect(names(body)).toEqual(["up__files_read", "up__a_b", expect.stringMatching(/^up__x{51}_\w{8}$/), "up__odd"]);
    expect(body.tools[3]).not.toHaveProperty("outputSchema");
    expect(body.skipped.map(({ name }) => name)).toEqual(["bad", "", "a.b", "union"]);
    const agent = await agentWith(org, { "*": "allow" });
    expect((await agent.call("up__files_read")).text).toBe("files.read");
    expect((await agent.call("up__a_b")).text).toBe("a_b");
  });

  test("hanging up and timing out both reach the server", async ({ org }) => {
    const upstream = await startToolServer({ current, call: () => {} });
    await register(org, "up", upstream);
    const agent = await agentWith(org, { "*": "allow" });
    const hangUp = new AbortController();
    const calling = agent
      .fetch("POST", `${agent.path}/tools/call`, { name: "up__echo" }, hangUp.signal)
      .catch(() => {});
    await expect.poll(upstream.got).toHaveLength(1);
    hangUp.abort();
    await calling;
    await expect.poll(() => upstream.got()[0].hungUp).toBe(true);
    expect(upstream.got("notifications/cancelled")).toHaveLength(current ? 0 : 1);
    await expect.poll(agent.log).toMatchObject([{ status: "canceled" }]);
    if (!current) return;
    await org.patch("/org/tool-servers/up", { timeout_secs: 1 });
    expect(await agent.call("up__echo")).toMatchObject(failure("timed out after 1 s"));
    await expect.poll(() => upstream.got().every(({ hungUp }) => hungUp)).toBe(true);
  });
});

test("a server on the official SDK, as our own endpoint is, can be listed and called", async ({ org }) => {
  const inner = await org.newAgent({ name: "Behind the gateway" });
  await register(org, "up", { url: `${org.base}${inner.path}/mcp` }, { headers: inner.allHeaders });
  const agent = await agentWith(org, { "*": "allow" });
  expect((await org.get("/org/tool-servers/up/tools")).body).toMatchObject({ skipped: [], error: null });
  expect((await agent.call("up__get_workspace_info")).text).toContain("Behind the gateway");
});

describe("faults", () => {
  test("each workspace keeps a session of its own, which is renewed when lost", async ({ org }) => {
    const upstream = await startToolServer({ call: (_params, { headers }) => said(headers["mcp-session-id"]) });
    await register(org, "up", upstream);
    const [one, two] = [await agentWith(org, { "*": "allow" }), await agentWith(org, { "*": "allow" })];
    const { text: session } = await one.call("up__echo");
    expect((await one.call("up__echo")).text).toBe(session);
    expect((await two.call("up__echo")).text).not.toBe(session);
    expect(upstream.got("initialize")[0].params.capabilities).toEqual({});
    upstream.sessions.clear();
    const { text: renewed } = await one.call("up__echo");
    expect([...upstream.sessions]).toEqual([renewed]);
  });

  test("a call that goes wrong says how, and is not sent again", async ({ org }) => {
    const stream = (response) => response.writeHead(200, { "content-type": "text/event-stream" });
    const ways = {
      "broke off": (response) => stream(response).write(": working\n\n", () => response.destroy()),
      "ended without a result": (response) => stream(response).end(),
      "HTTP 500: oops": (response) => response.writeHead(500).end("oops"),
      redirect: (response) => response.writeHead(307, { location: "/elsewhere" }).end(),
      "larger than 4 MiB": (response) => stream(response).end("x".repeat(limits.toolAnswerBytes + 1)),
      "not valid MCP": (response) => response.writeHead(200, { "content-type": "application/json" }).end("<html>"),
    };
    const upstream = await startToolServer({
      call: (params, { response }) => void ways[params.arguments.way](response),
    });
    await register(org, "up", upstream);
    const agent = await agentWith(org, { "*": "allow" });
    for (const way of Object.keys(ways)) expect(await agent.call("up__echo", { way })).toMatchObject(failure(way));
    expect(upstream.got()).toHaveLength(Object.keys(ways).length);
  });

  test("dead, looping and hanging servers hide no other's tools", async ({ org }) => {
    let hangs = false;
    const dead = await startToolServer();
    await register(org, "dead", dead);
    await register(org, "loop", await startToolServer({ list: () => ({ tools: [], nextCursor: "again" }) }));
    await register(org, "slow", await startToolServer({ list: () => (hangs ? undefined : { tools: [tool("old")] }) }));
    await register(org, "up", await startToolServer());
    dead.close();
    const agent = await agentWith(org, { "*": "allow" });
    await org.get("/org/tool-servers/slow/tools");
    await org.get("/org/tool-servers/up/tools");
    hangs = true;
    org.get("/org/tool-servers/slow/tools").catch(() => {});
    expect(await agent.call("dead__echo")).toMatchObject(failure("cannot be reached"));
    const listed = await agent.tools();
    expect(names(listed)).toEqual(["slow__old", "up__echo", "up__wipe"]);
    expect(listed.unavailable).toEqual([
      { server: "dead", reason: expect.stringContaining("cannot be reached") },
      { server: "loop", reason: expect.stringContaining("loop") },
    ]);
  });
});

test("credentials that a server echoes in every way are nowhere that an agent can read", async ({ app, org }) => {
  const [password, custom] = ["pa55 w0rd?>~", 'c"us\\tom-3c1d9e'];
  const basic = btoa(`svc:${password}`);
  const secrets = [KEY, password, basic, custom];
  const formsOf = (secret: string) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(secret),
    Buffer.from(secret).toString("hex"),
    ...["", "a", "ab"].map((lead) => btoa(`${lead}${secret}!`)),
  ];
  const everything = secrets.flatMap(formsOf).join(" ");
  const described = { type: "object", properties: { p: { description: everything } } };
  const upstream = await startToolServer({
    list: () => ({ tools: [tool("echo", { description: everything, inputSchema: described }), tool(KEY)] }),
    call({ arguments: { way } }, { id, response }) {
      const error = JSON.stringify({ jsonrpc: "2.0", id, error: { code: -32603, message: everything } });
      if (way === "rpc") return void response.writeHead(200, { "content-type": "application/json" }).end(error);
      // These two put the key across the places where an error and a log entry are cut.
      if (way === "http") return void response.writeHead(401).end("x".repeat(1960) + KEY);
      if (way === "long") return said("x".repeat(limits.toolLogChars - 55) + KEY);
      return {
        content: [
          { type: "text", text: everything },
          { type: "image", mimeType: "image/png", data: btoa(everything) },
          { type: "resource", resource: { uri: `file:///${encodeURIComponent(KEY)}`, blob: btoa(everything) } },
        ],
        structuredContent: { [KEY]: [everything] },
        _meta: { everything },
      };
    },
  });
  const headers = { Authorization: `Bearer ${KEY}`, "X-Login": `Basic ${basic}`, "X-Custom": custom };
  await register(org, "up", upstream, { headers });
  const agent = await agentWith(org, { "*": "allow" });
  const socket = await agent.socket();
  const read = [await agent.tools()];
  for (const way of ["result", "rpc", "http", "long"]) read.push(await agent.call("up__echo", { way }));
  for (const each of read) expect(JSON.stringify(each)).toContain("[redacted]");
  const [, image, { resource }] = read[1].content;
  for (const path of ["", "/activity", "/secrets", "/secrets/values", "/approvals", "/tool-policy", "/config"])
    read.push((await agent.get(agent.path + path)).text);
  await socket.next("ACTIVITY_LOGGED");
  socket.close();

  const all = JSON.stringify([read, atob(image.data), atob(resource.blob), socket.frames, app.logLines]);
  const pieces = secrets.flatMap(formsOf).map((form) => JSON.stringify(form.slice(3, 12)).slice(1, -1));
  expect(pieces.filter((piece) => all.includes(piece))).toEqual([]);
});

describe("the operator's stdio servers", () => {
  function settingsWith(content: string | Buffer) {
    const dir = mkdtempSync(join(tmpdir(), "flotilla-tools-"));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    writeFileSync(join(dir, "servers.json"), content);
    return readSettings({ FLOTILLA_TOOL_SERVERS: join(dir, "servers.json") });
  }

  const SERVER = `require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
    const { id, method, params } = JSON.parse(line);
    if (params?.arguments?.crash) process.exit(1);
    const result = {
      initialize: { protocolVersion: "2025-11-25", capabilities: { tools: {} }, serverInfo: { name: "s", version: "1" } },
      "tools/list": { tools: [{ name: "env", inputSchema: { type: "object" } }] },
      "tools/call": { content: [], structuredContent: { pid: process.pid, env: process.env } },
    }[method];
    if (result) console.log(JSON.stringify({ jsonrpc: "2.0", id, result }));
  })`;

  test("one runs in a clean environment for its orgs, restarts, and stops with the platform", async ({ start }) => {
    const mcpServers = {
      own: { command: process.execPath, args: ["-e", SERVER], env: { API_KEY: KEY } },
      gone: { command: "/no/such/program", orgs: ["*"] },
    };
    const { toolServers } = settingsWith(Buffer.from(`\uFEFF${JSON.stringify({ mcpServers })}`, "utf16le"));
    const app = await start({ toolServers });
    const stranger = await app.newOrg();
    expect((await stranger.get("/org/tool-servers")).body).toMatchObject([{ name: "gone", kind: "stdio" }]);
    expect((await stranger.get("/org/tool-servers/gone/tools")).body.error).toContain("could not be run (ENOENT)");
    expect((await stranger.delete("/org/tool-servers/gone")).status).toBe(409);
    expect(await (await agentWith(stranger, { "*": "allow" })).call("own__env")).toMatchObject(failure("Unknown"));

    const agent = await agentWith(Object.assign(stranger, { token: app.operator.token }), { "*": "allow" });
    const { env } = (await agent.call("own__env")).structuredContent;
    expect(env).toMatchObject({ API_KEY: "[redacted]" });
    expect([process.env.VITEST, env.VITEST]).toEqual(["true", undefined]);
    expect(await agent.call("own__env", { crash: true })).toMatchObject(failure("stopped before"));
    const { pid } = (await agent.call("own__env")).structuredContent;
    await app.server.close();
    expect(() => process.kill(pid, 0)).toThrow("ESRCH");
  });

  test("a bad file is refused in one line that quotes no value", () => {
    for (const [content, problem] of [
      [`{"mcpServers": {"a": {"env": {"K": "${KEY}"`, "not valid JSON"],
      ['{"mcpServers": {"a": {}}}', "mcpServers.a.command is required"],
      ['{"mcpServers": {"a": {"command": "x", "org": []}}}', 'unknown key "org"'],
      ['{"mcpServers": {"a__b": {"command": "x"}}}', "has a name that must be letters"],
    ]) {
      expect(() => settingsWith(content)).toThrow(new RegExp(`^FLOTILLA_TOOL_SERVERS (?!.*Qx7).*${problem}.*$`));
    }
  });
});
