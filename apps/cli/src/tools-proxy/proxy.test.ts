import { once } from "node:events";
import { type IncomingMessage, request, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import Anthropic from "@anthropic-ai/sdk";
import { describe, expect, onTestFinished, test } from "vitest";
import { call, framesOf, type Line, refusal, scriptedApi, text, thinking } from "../../test/scripted-api.ts";
import { parseExact, stringifyExact } from "./exact-json.ts";
import type { ProxyLimits } from "./limits.ts";
import { Memory } from "./memory.ts";
import { startProxy } from "./proxy.ts";

for (const name of Object.keys(process.env)) if (name.startsWith("ANTHROPIC_")) delete process.env[name];

type Handler = (signal: AbortSignal) => Promise<unknown>;

const user = (content: unknown) => ({ role: "user", content });
const assistant = (content: unknown) => ({ role: "assistant", content });
const result = (id: string, said: string) => ({ type: "tool_result", tool_use_id: id, content: [text(said)] });
const read = { name: "Read", input_schema: { type: "object" }, cache_control: { type: "ephemeral" } };
const base = { model: "scripted", max_tokens: 100, messages: [user("Roll")] };

/** `Dice` answers with the number of its run, `Broken` fails, and `Slow` waits for `slow`. */
async function setUp(script: Line[], { limits, slow }: { limits?: Partial<ProxyLimits>; slow?: Handler } = {}) {
  const api = await scriptedApi(script);
  const [runs, log]: [string[], string[]] = [[], []];
  const tools = {
    list: () =>
      ["Dice", "Broken", "Slow"].map((name) => ({ name, description: name, inputSchema: { type: "object" } })),
    async call(name: string, _input: unknown, signal: AbortSignal) {
      const run = runs.push(name);
      if (name === "Slow") await slow?.(signal);
      return name === "Broken" ? { content: [text("no luck")], isError: true } : { content: [text(`run ${run}`)] };
    },
  };
  async function start(port = 0, upstream = api.url) {
    const proxy = await startProxy({ tools, upstream: new URL(upstream), port, limits, log: (line) => log.push(line) });
    onTestFinished(proxy.close);
    const client = new Anthropic({ baseURL: proxy.url, apiKey: "dummy-key", authToken: null, maxRetries: 0 });
    return { ...proxy, client };
  }
  return { seen: api.seen, runs, log, start, ...(await start()) };
}

async function raw(url: string, body: string | Buffer, headers = {}) {
  const [response] = (await once(request(url, { method: "POST", headers }).end(body), "response")) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, bytes: await buffer(response) };
}

describe.each(["create", "stream"])("with %s", (mode) => {
  const say = (client: Anthropic, fields = {}, options = {}) =>
    mode === "stream"
      ? client.messages.stream({ ...base, ...fields }, options).finalMessage()
      : client.messages.create({ ...base, ...fields }, options);

  test("several rounds are one message, and later turns remember them", async () => {
    const redacted = { type: "redacted_thinking", data: "c2VjcmV0" };
    const first = [
      thinking("Hmm… \u2028🎲"),
      redacted,
      text("Rolling."),
      call("a", "Dice", { sides: 6 }),
      call("b", "Broken"),
    ];
    const [second, third] = [[thinking("Again"), call("c", "Dice")], [text("A six.")]];
    const { client, seen, runs, log } = await setUp([first, second, third, [text("Yes.")]]);
    const message = await say(client);
    expect(message.content).toEqual([...first.slice(0, 3), second[0], ...third]);
    expect(message).toMatchObject({ id: "msg_1", stop_reason: "end_turn" });
    expect(message.usage).toEqual({
      input_tokens: 30,
      cache_read_input_tokens: 300,
      output_tokens: 15,
      service_tier: "standard",
    });

    await say(client, { messages: [user("Roll"), assistant(message.content), user("Sure?")] });
    expect(seen[3].body.messages).toEqual([
      user("Roll"),
      assistant(first),
      user([result("a", "run 1"), { ...result("b", "no luck"), is_error: true }]),
      assistant(second),
      user([result("c", "run 3")]),
      assistant(third),
      user("Sure?"),
    ]);
    expect(runs).toEqual(["Dice", "Broken", "Dice"]);
    expect(log.map((line) => line.replace(/ in \d+ ms$/, ""))).toEqual(["Dice ran", "Broken failed", "Dice ran"]);
  });

  const hidden = [thinking("One"), call("a", "Dice")];
  const mixed = [thinking("Two"), call("b", "Read", { path: "x" }), call("c", "Dice"), call("d", "Read")];
  const followUp = (content: unknown) => ({
    tools: [read],
    thinking: { type: "adaptive" },
    messages: [user("Roll"), assistant(content), user([result("d", "D"), result("b", "B"), text("Go on")])],
  });

  test("a mixed turn shows only the client's calls, and is whole again upstream, on a retry too", async () => {
    const { client, seen, runs } = await setUp([
      hidden,
      mixed,
      refusal(529, "overloaded_error", "busy"),
      [text("Done")],
    ]);
    const message = await say(client, { tools: [read] });
    expect(message.content).toEqual([hidden[0], mixed[0], mixed[1], mixed[3]]);
    expect(message.stop_reason).toBe("tool_use");

    const mark = { cache_control: { type: "ephemeral" } };
    await say(client, followUp(message.content.with(3, { ...mixed[3], ...mark })), { maxRetries: 1 });
    expect(seen[3].body.messages).toEqual([
      user("Roll"),
      assistant(hidden),
      user([result("a", "run 1")]),
      assistant(mixed.with(3, { ...mixed[3], ...mark })),
      user([result("b", "B"), result("c", "run 2"), result("d", "D"), text("Go on")]),
    ]);
    expect(runs).toHaveLength(2);
  });

  test("after a restart, a mixed turn goes on without its thinking", async () => {
    const { client, seen, start } = await setUp([hidden, mixed, [text("Done")]]);
    const { content } = await say(client, { tools: [read] });
    expect((await say((await start()).client, followUp(content))).content).toEqual([text("Done")]);
    expect(seen[3].body.messages[1]).toEqual(assistant([mixed[1], mixed[3]]));
    expect(seen[3].body).not.toHaveProperty("thinking");
  });

  test("a later round's error reaches the client, whose retry runs no tool again", async () => {
    const first = [thinking("One"), text("Rolling."), call("a", "Dice")];
    const { client, seen, runs } = await setUp([first, refusal(529, "overloaded_error", "busy"), [text("Six")]]);
    await expect(say(client)).rejects.toMatchObject({
      status: mode === "create" ? 529 : undefined,
      error: { error: { type: "overloaded_error", message: "busy" } },
    });
    expect((await say(client)).content).toEqual([first[0], first[1], text("Six")]);
    expect(seen[2].body).toEqual(seen[1].body);
    expect(runs).toEqual(["Dice"]);
  });

  test("a first round's error keeps its status and headers", async () => {
    const { client } = await setUp([refusal(429, "rate_limit_error", "slow down")]);
    const error = await say(client).catch((thrown) => thrown);
    expect([error.status, error.headers.get("retry-after-ms")]).toEqual([429, "1"]);
  });

  test("a call cut off by max_tokens is neither run nor shown", async () => {
    const content = [text("Rolling."), call("a", "Dice", mode === "stream" ? '{"sides": 1' : {})];
    const { client, runs, seen } = await setUp([{ content, stop_reason: "max_tokens" }, [text("Sorry")]]);
    expect(await say(client)).toMatchObject({ content: [content[0]], stop_reason: "max_tokens" });
    await say(client, { messages: [user("Roll"), assistant("Rolling."), user("Go on")] });
    expect(seen[1].body.messages.slice(1)).toMatchObject([
      assistant([content[0], call("a", "Dice")]),
      user([{ tool_use_id: "a", is_error: true }, text("Go on")]),
    ]);
    expect(runs).toEqual([]);
  });

  test("rounds are capped, even if the upstream ignores tool_choice", async () => {
    const script = ["a", "b", "c", "d"].map((id) => [call(id, "Dice")]);
    const { client, seen, runs } = await setUp(script, { limits: { rounds: 2 } });
    expect(await say(client)).toMatchObject({ content: [], stop_reason: "end_turn" });
    expect(seen.map(({ body }) => body.tool_choice)).toEqual([undefined, undefined, { type: "none" }]);
    expect(runs).toHaveLength(2);
  });

  test("calls run side by side, a hang-up stops them, and a retry does not repeat them", async () => {
    const signals: AbortSignal[] = [];
    const hangUp = new AbortController();
    const slow: Handler = (signal) => {
      if (signals.push(signal) === 2) hangUp.abort();
      return once(signal, "abort");
    };
    const { client, seen, runs } = await setUp([[call("a", "Slow"), call("b", "Slow")], [text("Oh")]], { slow });
    await expect(say(client, {}, { signal: hangUp.signal })).rejects.toThrow(/aborted/);
    await expect.poll(() => signals.map(({ aborted }) => aborted)).toEqual([true, true]);
    await say(client);
    expect(JSON.stringify(seen[1].body.messages[2])).toContain("Interrupted");
    expect(runs).toHaveLength(2);
  });

  test("a hang-up closes the upstream's request", async () => {
    const hangUp = new AbortController();
    let closed = false;
    const never = (response: ServerResponse) => {
      response.on("close", () => (closed = true));
      hangUp.abort();
    };
    await expect(say((await setUp([never])).client, {}, { signal: hangUp.signal })).rejects.toThrow(/aborted/);
    await expect.poll(() => closed).toBe(true);
  });
});

test("text arrives before its round ends, pings fill a tool's wait, and the events are those of one message", async () => {
  let received = "";
  const until = (part: string) => expect.poll(() => received).toContain(part);
  const frames = framesOf([text("Rolling."), call("a", "Slow")], "tool_use");
  const halting = async (response: ServerResponse) => {
    response.writeHead(200).write(frames.slice(0, 3).join(""));
    await until('"text":"Rol"');
    response.end(frames.slice(3).join(""));
  };
  const slow = () => {
    const from = received.length;
    return expect.poll(() => received.slice(from)).toContain("event: ping");
  };
  const { url } = await setUp([halting, [text("Six")]], { slow, limits: { pingMs: 10 } });
  const response = await fetch(`${url}/v1/messages`, {
    method: "POST",
    body: JSON.stringify({ ...base, stream: true }),
  });
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) received += chunk;
  const events = [...received.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data));
  const block = (index: number) => ["start", "delta", "delta", "stop"].map((part) => `content_block_${part}${index}`);
  expect(events.filter(({ type }) => type !== "ping").map(({ type, index = "" }) => type + index)).toEqual([
    "message_start",
    ...block(0),
    ...block(1),
    "message_delta",
    "message_stop",
  ]);
});

test.each([
  ["breaks off", "", /ended before its message/],
  ["has an error event", 'event: error\ndata: {"type":"error","error":{"type":"overloaded_error"}}\n\n', /overloaded/],
])("a stream that %s is an error, and its call is not run", async (_what, ending, error) => {
  const frames = framesOf([call("a", "Dice")], "tool_use").slice(0, -1);
  const { client, runs } = await setUp([(response) => response.end(frames.join("") + ending)]);
  await expect(client.messages.stream(base).finalMessage()).rejects.toThrow(error);
  expect(runs).toEqual([]);
});

test("equal answers at different places in a conversation keep their own results", async () => {
  const done = [text("Done.")];
  const { client, seen } = await setUp([[call("a", "Dice")], done, [call("b", "Dice")], done, done]);
  const messages = [user("Roll")];
  for (let turn = 0; turn < 3; turn++) {
    await client.messages.create({ ...base, messages });
    messages.push(assistant("Done."), user("Roll"));
  }
  expect(JSON.stringify(seen[4].body.messages).match(/run \d/g)).toEqual(["run 1", "run 2"]);
});

test("a turn whose later round is refused as invalid starts afresh", async () => {
  const tooLong = refusal(400, "invalid_request_error", "prompt is too long");
  const { client, seen } = await setUp([[call("a", "Dice")], tooLong, [text("Hello")]]);
  await expect(client.messages.create(base)).rejects.toThrow("prompt is too long");
  await client.messages.create(base);
  expect(seen[2].body.messages).toEqual(base.messages);
});

test("the same conversation under another key gets no results of the first", async () => {
  const done = [text("Done.")];
  const { client, seen } = await setUp([[call("a", "Dice")], done, done]);
  await client.messages.create(base);
  const messages = [user("Roll"), assistant("Done."), user("Sure?")];
  await client.withOptions({ apiKey: "other-dummy-key" }).messages.create({ ...base, messages });
  expect(seen[2].body.messages).toEqual(messages);
});

test("a prefill stays at the start of its turn", async () => {
  const { client, seen } = await setUp([[call("a", "Dice")], [text(" six")], [text("Yes")]]);
  await client.messages.create({ ...base, messages: [user("Roll"), assistant("I got")] });
  await client.messages.create({ ...base, messages: [user("Roll"), assistant("I got six"), user("Sure?")] });
  const start = [user("Roll"), assistant([text("I got"), call("a", "Dice")]), user([result("a", "run 1")])];
  expect(seen[1].body.messages).toEqual(start);
  expect(seen[2].body.messages).toEqual([...start, assistant([text(" six")]), user("Sure?")]);
});

test.each([
  [{ type: "any", disable_parallel_tool_use: true }, [], { type: "auto", disable_parallel_tool_use: true }, 3],
  [{ type: "tool", name: "Dice" }, [read], { type: "auto" }, 4],
  [{ type: "any" }, [read], { type: "any" }, 1],
])("tool_choice %j stops forcing our tools after one round", async (tool_choice, tools, next, offered) => {
  const { client, seen } = await setUp([[call("a", "Dice")], [text("Six")]]);
  await client.messages.create({ ...base, tools, tool_choice });
  expect(seen.map(({ body }) => body.tool_choice)).toEqual([tool_choice, next]);
  expect(seen[1].body.tools).toHaveLength(offered);
});

test("nothing runs under tool_choice none, or for a name that the client has too", async () => {
  const { client, seen, runs } = await setUp([[call("a", "Dice")], [call("b", "Dice")]]);
  expect((await client.messages.create({ ...base, tool_choice: { type: "none" } })).stop_reason).toBe("end_turn");
  const theirs = { ...read, name: "Dice" };
  expect((await client.messages.create({ ...base, tools: [theirs] })).content).toEqual([call("b", "Dice")]);
  expect(seen[1].body.tools).toMatchObject([theirs, { name: "Broken" }, { name: "Slow" }]);
  expect(runs).toEqual([]);
});

test("unknown fields, numbers, headers and the query survive every round, from a gzipped request too", async () => {
  const numbers = '{"id":9007199254740993,"price":1.0}';
  const { url, seen } = await setUp([[call("a", "Dice", numbers)], [call("b", "Read", numbers)]]);
  const body = JSON.stringify({ ...base, stream: true, tools: [read] }).replace("{", `{"novel":${numbers},`);
  const headers = { "anthropic-beta": "one,two", "x-api-key": "dummy-key" };
  const answer = await raw(`${url}/v1/messages?beta=true`, gzipSync(body), { ...headers, "content-encoding": "gzip" });
  expect(answer).toMatchObject({ status: 200, headers: { "request-id": "req_1" } });
  expect(seen[1]).toMatchObject({ url: "/v1/messages?beta=true", headers });
  expect(seen[1].body.tools?.[0]).toEqual(read);
  for (const field of ["novel", "input"]) expect(seen[1].bytes.toString()).toContain(`"${field}":${numbers}`);
});

test.each([
  ["/v1/messages/count_tokens?beta=true", Buffer.from(JSON.stringify(base, null, 1))],
  ["/v1/files", Buffer.from([0, 255, 13, 10])],
  ["/v1/messages", Buffer.from("not JSON")],
  ["/v1/messages", Buffer.from('{"messages": 7}')],
])("%s passes through untouched (%#)", async (path, body) => {
  const [bytes, headers] = [gzipSync("answer"), { "content-encoding": "gzip", "x-novel": "1" }];
  const { url, seen } = await setUp([(response) => response.writeHead(418, headers).end(bytes)]);
  expect(await raw(url + path, body, { "x-mine": "2" })).toMatchObject({ status: 418, headers, bytes });
  expect(seen).toMatchObject([{ url: path, bytes: body, headers: { "x-mine": "2" } }]);
});

test("a foreign Host or Origin and an oversize body reach no upstream", async () => {
  const { url, seen } = await setUp([], { limits: { bodyBytes: 1000 } });
  const status = async (body: string | Buffer, headers = {}) => (await raw(`${url}/v1/messages`, body, headers)).status;
  expect(await status("{}", { host: "example.test" })).toBe(403);
  expect(await status("{}", { origin: "https://example.test" })).toBe(403);
  expect(await status(" ".repeat(500_000))).toBe(413);
  expect(await status(gzipSync(" ".repeat(2000)), { "content-encoding": "gzip" })).toBe(413);
  expect(seen).toEqual([]);
});

test("an upstream that hangs up is a 502, and one that is the proxy itself is refused", async () => {
  const { client, url, close, start } = await setUp([(response) => response.destroy()]);
  await expect(client.messages.create(base)).rejects.toThrow(/502.*no answer from .*ECONNRESET/);
  close();
  const { port } = new URL(url);
  await expect(start(Number(port), `http://localhost:${port}`)).rejects.toThrow("this proxy itself");
});

test("memory drops what was used longest ago", () => {
  const memory = new Memory(30);
  memory.set(["a"], "0123456789");
  memory.set(["b", "c"], "0123456789");
  memory.get(["a"]);
  memory.set(["d"], "0123456789");
  memory.set(["e"], "x".repeat(30));
  expect([..."abcde"].filter((key) => memory.get([key]))).toEqual(["a", "d"]);
});

test("exact JSON tells numbers from text that looks like them", () => {
  const json = String.raw`{"a\\":[1.0,-0,1e400,12345678901234567890,7,true],"b":"1.0 \" 2.50 \\","c":2.50}`;
  expect(stringifyExact(parseExact(json))).toBe(json);
});
