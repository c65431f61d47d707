import { describe, expect } from "vitest";
import {
  answering,
  doorOf,
  nextMessage,
  says,
  stateOf,
  streamFrom,
  take,
  textOf,
  unwrap,
  VERSIONS,
} from "../../test/door.ts";
import { fakeNetwork } from "../../test/fake-network.ts";
import { test } from "../../test/fixtures.ts";
import { newPushAgent } from "../../test/messaging.ts";
import { newOfficialAgent } from "../../test/official-sdk.ts";

describe.each(VERSIONS)("in %s", (version) => {
  test("a bad envelope gets JSON-RPC's own codes", async ({ org }) => {
    const { client, path, envelope } = doorOf(org, await org.newAgent(), version);
    const good = envelope("get", { id: "x" });
    const cases = [
      ['{"jsonrpc":', -32700, null],
      ["", -32700, null],
      [[good], -32600, null],
      ["null", -32600, null],
      [{ ...good, jsonrpc: "1.0" }, -32600, 7],
      [{ ...good, method: 5 }, -32600, 7],
      [{ ...good, id: {} }, -32600, null],
      [{ ...good, method: "constructor" }, -32601, 7],
      [{ ...good, method: version === "1.0" ? "tasks/get" : "GetTask" }, -32601, 7],
      [{ ...good, params: undefined }, -32602, 7],
      [{ ...good, params: [] }, -32602, 7],
    ];
    for (const [body, code, id] of cases) {
      const answer = await client.post(path, body);
      expect(answer, JSON.stringify(body)).toMatchObject({
        status: 200,
        body: { jsonrpc: "2.0", id, error: { code } },
      });
    }
  });

  test("a bad message is -32602 with its field named, and makes no task", async ({ org }) => {
    const door = doorOf(org, await org.newAgent(), version);
    const badParts =
      version === "1.0"
        ? [{ kind: "text", text: "a" }, { text: "a", url: "b" }, {}, { raw: "not base64!" }, { text: 5 }]
        : [{ type: "text", text: "a" }, { kind: "data", data: [] }, { kind: "file", file: {} }, { kind: "text" }];
    const cases = [
      [{ messageId: undefined }, "message.messageId"],
      [{ role: version === "1.0" ? "user" : "ROLE_USER" }, "message.role"],
      [{ parts: [] }, "message.parts"],
      [{ contextId: "c".repeat(256) }, "message.contextId"],
      [{ metadata: { parent_task_id: crypto.randomUUID() } }, "parent_task_id"],
      [{ configuration: { historyLength: -1 } }, "configuration.historyLength"],
      ...badParts.map((part) => [{ parts: [part] }, "message.parts"]),
    ];
    for (const [fields, field] of cases) {
      for (const method of ["send", "stream"]) {
        const error = await door.error(method, door.saying("hello", fields));
        expect(error, JSON.stringify(fields)).toMatchObject({ code: -32602, message: expect.stringContaining(field) });
      }
    }
    expect((await org.get("/tasks")).text).not.toContain("hello");
  });

  test("a task that is missing, busy or over gets the code that A2A names", async ({ org }) => {
    const agent = await org.newAgent();
    const door = doorOf(org, agent, version);
    const code = async (method, params) => (await door.error(method, params))?.code;
    for (const id of [crypto.randomUUID(), "not-a-uuid", "nul\u0000"]) {
      for (const method of ["get", "cancel", "subscribe", "listWebhooks"])
        expect(await code(method, { id, taskId: id }), method).toBe(-32001);
      expect(await code("send", door.saying("more", { taskId: id }))).toBe(-32001);
    }

    const { id } = await door.start("hello");
    const more = (fields) => code("send", door.saying("more", { taskId: id, ...fields }));
    expect(await more()).toBe(-32004);
    await (await nextMessage(agent)).reply({ text: "Which?", state: "input-required" });
    expect(await more({ contextId: "another" })).toBe(-32602);
    await door.start("this", { taskId: id });
    await (await nextMessage(agent)).reply({ text: "done" });
    expect([await more(), await code("subscribe", { id }), await code("cancel", { id })]).toEqual([
      -32004, -32004, -32002,
    ]);
    expect(await code("extendedCard")).toBe(version === "1.0" ? -32004 : -32007);
  });

  const failures = {
    agent_unreachable: [-32603, /failed to reach/, undefined],
    agent_timeout: [-32603, /did not answer within/, () => {}],
    agent_error: [
      -32603,
      /HTTP 500: out of tokens/,
      (_, response) => void response.writeHead(500).end('{"error":"out of tokens"}'),
    ],
    invalid_agent_response: [
      -32006,
      /neither an A2A message nor a task/,
      (request) => answering(request, { status: "queued" }),
    ],
    "agent_broke_off before a word": [
      -32603,
      /without answering: the connection was (closed|reset)$/,
      (_, response) => void response.destroy(),
    ],
    "agent_broke_off in a body": [
      -32603,
      /broke off: the connection was closed$/,
      (_, response) => void response.writeHead(200, { "Content-Length": 99 }).write("{", () => response.socket.end()),
    ],
    "agent_broke_off in a stream": [
      -32603,
      /ended before its task did/,
      (request, response) => streamFrom(request, response)(says.task("working")).then(() => void response.end()),
    ],
    "agent_broke_off when polled": [
      -32603,
      /stopped answering about it .*Method not found/,
      (request) =>
        request.body.method === "tasks/get"
          ? { error: { code: -32601, message: "Method not found" } }
          : answering(request, says.task("working")),
    ],
  };

  test.for(Object.keys(failures))("%s is told apart, blocking and streaming", async (name, { org }) => {
    const [code, words, respond] = failures[name];
    const [reason] = name.split(" ");
    const agent = await newPushAgent(org, respond);
    if (!respond) await agent.server.close();
    const door = doorOf(reason === "agent_timeout" ? org.with({ "X-Timeout": "0.1" }) : org, agent, version);

    const error = await door.error("send", door.saying("hello"));
    expect(error).toMatchObject({
      code,
      message: expect.stringMatching(words),
      data: [{ reason: reason.toUpperCase() }],
    });
    expect(await door.get(error.data[0].metadata.taskId)).toMatchObject({ metadata: { error_code: reason } });

    const last = unwrap((await take(await door.stream("hello"))).at(-1));
    expect([stateOf(last), last.metadata]).toEqual(["failed", { error_code: reason }]);
    expect(textOf(last.status.message)).toMatch(words);
    expect(agent.server.requests.filter(({ body }) => body.method !== "tasks/get").length).toBeLessThanOrEqual(2);
  });

  test("an agent's own error reaches a blocking caller unchanged", async ({ org }) => {
    const own = { code: -32005, message: "No images", data: [{ hint: "text only" }] };
    const door = doorOf(org, await newPushAgent(org, () => ({ jsonrpc: "2.0", id: 7, error: own })), version);
    expect(await door.error("send", door.saying("hello"))).toEqual(own);
  });

  test("a refusal is a JSON-RPC error that keeps its HTTP status", async ({ org }) => {
    const [paused, broke, parent] = [
      await newPushAgent(org),
      await org.newAgent({ budget_limit: 0 }),
      await org.newAgent(),
    ];
    await org.post(`${paused.path}/pause`);
    const child = await org.newAgent({ parent_id: parent.id });
    const cases = [
      [org, paused, 503, "AGENT_UNAVAILABLE"],
      [org, broke, 402, "BUDGET_EXCEEDED"],
      [child, paused, 403, "FORBIDDEN"],
      [org, { id: crypto.randomUUID() }, 404, "WORKSPACE_NOT_FOUND"],
    ];
    for (const [from, to, status, reason] of cases) {
      const door = doorOf(from, to, version);
      for (const method of ["send", "stream"]) {
        const answer = await door.call(method, door.saying("hello"));
        expect(answer).toMatchObject({ status, body: { id: 7, error: { code: -32000, data: [{ reason }] } } });
      }
    }
    expect(paused.server.requests).toEqual([]);
  });
});

test("the version is read from the header or the query, without its patch number", async ({ org }) => {
  const { path, envelope } = doorOf(org, await org.newAgent());
  const codeWith = async (stated, query = "") =>
    (await org.with({ "A2A-Version": stated }).post(path + query, envelope("list", {}))).body.error?.code;
  expect(await codeWith("1.0.1")).toBeUndefined();
  expect(await codeWith("", "?A2A-Version=1.0")).toBeUndefined();
  expect([await codeWith(""), await codeWith("0.3.0"), await codeWith("2.0")]).toEqual([-32601, -32601, -32009]);
});

test("an extension that the agent requires and the caller left out is -32008", async ({ org }) => {
  const extensions = [{ uri: "https://ext.example/v1", required: true }];
  const agent = await newOfficialAgent(org, "1.0", { extensions });
  const door = doorOf(org, agent);
  expect((await door.error("send", door.saying("hello"))).code).toBe(-32008);
  const willing = doorOf(org.with({ "X-A2A-Extensions": extensions[0].uri }), agent, "0.3");
  expect(stateOf(await willing.send("hello"))).toBe("completed");
});

test("an agent whose name resolves to a private address is refused, and never dialled", async ({ start }) => {
  const network = fakeNetwork({ names: { "agent.example": ["10.0.0.8"] } });
  const org = await (await start({ network, allowPrivateUrls: false })).newOrg();
  const door = doorOf(org, await org.newAgent({ url: "https://agent.example/" }));
  expect((await door.error("send", door.saying("hello"))).data[0].reason).toBe("AGENT_ADDRESS_REFUSED");
  expect(network.dials).toEqual([]);
});
