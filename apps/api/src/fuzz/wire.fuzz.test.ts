import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterAll, beforeEach, expect, test } from "vitest";
import { message as textMessage } from "../../test/client.ts";
import { AGENT_URL, startShutInApp } from "../../test/fuzz-world.ts";
import { answerWith, startPushAgent } from "../../test/push-agent.ts";
import { agentCard, anyVersion, message, rpcAnswer, rpcId } from "./a2a-shapes.ts";
import { patience, runs } from "./effort.ts";
import { Exchange, faultsIn } from "./exchange.ts";
import { anyForm, BOUNDARY, formOf, MULTIPART_TYPE } from "./multipart.ts";
import { headerText } from "./requests.ts";
import { chunking, damaged, nearly } from "./spoil.ts";
import { anyText, numberText, objectOf, toJsonText, urlText, weighted } from "./values.ts";

// The readers that work on a socket, tried through one: of requests, and of what a push agent sends back.

const remote = { port: 0, respond: undefined };
const app = await startShutInApp(remote);
afterAll(() => app.close());
beforeEach(async () => {
  remote.port = (await startPushAgent((...call) => remote.respond(...call))).port;
});

const holds = (count, ...parts) => fc.assert(fc.asyncProperty(...parts), { ...runs(count), unbiased: true });

/** Sends a request, and fails if the server does. */
async function send(client, method, path, body?) {
  const bytes = body && Buffer.from(typeof body === "string" ? body : JSON.stringify(body));
  const headers = Object.entries(client.allHeaders);
  const exchange = new Exchange(app.server.port, { method, path, headers, body: bytes, as: "a client" });
  await exchange.ended;
  exchange.hangUp();
  expect(faultsIn([exchange], app.logLines.splice(0)).join("\n\n")).toBe("");
  return exchange;
}

async function writeInChunks(stream, chunks) {
  for (const chunk of chunks) {
    stream.write(chunk);
    await nextTurn();
  }
  stream.end();
}

/** Enough cuts to fall anywhere, and not so many that a long body takes long. */
const fewChunks = (cut, bytes) => [...cut(bytes.subarray(0, 1500)), bytes.subarray(1500)];

test("the proxy names what is wrong with an envelope, or passes on all that it holds", patience, async () => {
  const org = await app.newOrg();
  const agent = await org.newAgent({ url: AGENT_URL });
  const params = objectOf({ message: message("0.3", "user") });
  const envelope = objectOf({ jsonrpc: fc.constant("2.0"), id: rpcId, params });
  const texts = nearly(envelope).map((value) => `{"method":"message/send",${toJsonText(value).slice(1)}`);
  let passed = 0;
  await holds(60, texts, async (text) => {
    let received: { params: { message: object } };
    remote.respond = ({ body }) => {
      received = body;
      return answerWith("Done");
    };
    const { status, values } = await send(org, "POST", `${agent.path}/a2a`, text);
    if (status !== 200)
      return void expect([status, values[0].error]).toEqual([400, expect.stringMatching(/JSON|param|metadata/)]);
    const { messageId: _id, role: _role, ...rest } = JSON.parse(text).params.message;
    expect(received.params.message).toMatchObject(rest);
    passed++;
  });
  expect(passed).toBeGreaterThan(15);
});

test("an event stream reads the same however it is cut, compressed and broken into lines", patience, async () => {
  const org = await app.newOrg();
  const agent = await org.newAgent({ url: AGENT_URL });
  const pieces = fc.array(
    anyText.map((text) => text.slice(0, 20).toWellFormed().replaceAll("\0", "語")),
    { minLength: 1, maxLength: 3 },
  );
  const style = fc.record({
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    start: fc.constantFrom("", "\uFEFF", ": hello\n\n"),
    field: fc.constantFrom("data: ", "data:", "event: message\nid: 1\ndata: "),
    end: fc.constantFrom("\n\n", "\n", ""),
    zipped: fc.boolean(),
  });
  await holds(25, pieces, style, chunking, async (texts, { newline, start, field, end, zipped }, cut) => {
    const parts = texts.map((text) => ({ kind: "text", text }));
    const results = [
      ...parts.map((part) => ({ kind: "artifact-update", append: true, artifact: { artifactId: "a", parts: [part] } })),
      { kind: "status-update", status: { state: "completed" } },
    ];
    const events = results.map((result) => field + JSON.stringify({ result }).replace(":", ":\ndata: "));
    const bytes = Buffer.from((start + events.join("\n\n") + end).replaceAll("\n", newline));
    remote.respond = (_request, response) => {
      response.writeHead(200, { "Content-Type": "text/event-stream", ...(zipped && { "Content-Encoding": "gzip" }) });
      return writeInChunks(response, cut(zipped ? gzipSync(bytes) : bytes));
    };
    const { values } = await send(org, "POST", `/a2a/${agent.id}/`, textMessage("Go"));
    expect(values[0].result).toMatchObject({ status: { state: "completed" }, artifacts: [{ parts }] });
  });
});

const answerBytes = nearly(rpcAnswer).map((value) => Buffer.from(toJsonText(value)));
const eventBytes = fc
  .array(answerBytes, { maxLength: 3 })
  .map((all) => Buffer.from(all.map((each) => `data: ${each}\n\n`).join("")));
const mostlyWhole = (bytes) => weighted([5, bytes], [1, damaged(bytes)]);
const strayHeader = fc.tuple(
  fc.constantFrom("Retry-After", "Content-Encoding", "A2A-Extensions", "X-A2A-Extensions", "Content-Type", "Location"),
  fc.oneof(headerText, numberText, fc.constantFrom("gzip", "br")),
);
const anyReply = fc
  .record({
    status: weighted(
      [3, fc.constant(200)],
      [1, fc.constantFrom(202, 204, 205, 304, 307, 400, 404, 429, 500, 503, 999)],
    ),
    stray: fc.array(strayHeader, { maxLength: 1 }),
    content: fc.oneof(
      fc.tuple(fc.constant("application/json"), mostlyWhole(answerBytes)),
      fc.tuple(fc.constant("text/event-stream"), mostlyWhole(eventBytes)),
    ),
  })
  .map(({ status, stray, content: [type, bytes] }) => ({
    status,
    headers: { "Content-Type": type, ...Object.fromEntries(stray) },
    body: bytes.toString("latin1"),
  }));

/** Gives `reply` once. An agent that is asked again, for being busy or unfinished, then finishes. */
function replyOnce({ status, headers, body }) {
  remote.respond = (_request, response) => {
    remote.respond = () => answerWith("Done");
    response.writeHead(status, headers).end(Buffer.from(body, "latin1"));
  };
}

test("whatever a push agent answers, its caller is told, and its task can be read", patience, async () => {
  const org = await app.newOrg();
  const peer = await org.newAgent();
  const calls = {
    proxy: (id) => send(org, "POST", `/workspaces/${id}/a2a`, textMessage("Go")),
    "a peer that does not wait": (id) =>
      send(peer.with({ Prefer: "respond-async" }), "POST", `/workspaces/${id}/a2a`, textMessage("Go")),
    "message/send": (id) => send(org.with({ Prefer: "wait=0.2" }), "POST", `/a2a/${id}/`, textMessage("Go")),
  };
  const readBack = async (id, version) => {
    const [task] = (await org.get(`/tasks?target_id=${id}`)).body;
    const method = version === "1.0" ? "GetTask" : "tasks/get";
    const answers = await Promise.all([
      send(org, "GET", `/tasks/${task.id}`),
      send(org, "GET", `/workspaces/${id}/activity`),
      send(org.with({ "A2A-Version": version }), "POST", `/a2a/${id}/`, {
        jsonrpc: "2.0",
        id: 1,
        method,
        params: { id: task.id },
      }),
      send(peer, "POST", `${peer.path}/inbox/receive`, { wait_secs: 0 }),
    ]);
    expect(answers.filter((answer) => !answer.succeeded).join("\n")).toBe("");
  };
  await holds(25, anyReply, fc.constantFrom(...Object.keys(calls)), anyVersion, async (reply, caller, version) => {
    const agent = await org.newAgent({ url: AGENT_URL });
    replyOnce(reply);
    await calls[caller](agent.id);
    await readBack(agent.id, version);
    // A message that waits for a busy agent would otherwise take the reply of a later run.
    await org.delete(agent.path);
  });
});

test(
  "whatever is served as a card is refused by name, or makes a workspace whose card can be read",
  patience,
  async () => {
    const org = await app.newOrg();
    const cards = nearly(agentCard(fc.oneof(fc.constantFrom(AGENT_URL, "/rpc"), urlText))).map(toJsonText);
    const cardUrl = fc
      .constantFrom("", "/card.json", "//a", "//[", "/%", "/a?b#c")
      .map((path) => `http://agent.example${path}`);
    await holds(30, cards, cardUrl, async (card, card_url) => {
      remote.respond = (_request, response) => void response.end(card);
      const { status, values } = await send(org, "POST", "/workspaces", { card_url });
      if (status !== 201)
        return void expect([status, values[0].error]).toEqual([400, expect.stringMatching(/card_url (?!broke)/)]);
      expect((await send(org, "GET", `/a2a/${values[0].id}/.well-known/agent-card.json`)).status).toBe(200);
    });
  },
);

async function upload(agent, chunks) {
  const headers = { ...agent.allHeaders, "Content-Type": MULTIPART_TYPE };
  const outgoing = request(`${app.url}${agent.path}/chat/uploads`, { method: "POST", headers });
  const [[response]] = await Promise.all([once(outgoing, "response"), writeInChunks(outgoing, chunks)]);
  return { status: response.statusCode, body: await json(response) };
}

const download = (agent, { uri }) =>
  agent.fetch("GET", `${agent.path}/chat/download?path=${encodeURIComponent(uri.replace("workspace:", ""))}`);

test("uploaded files keep their bytes however the form is cut", patience, async () => {
  const agent = await (await app.newOrg()).newAgent();
  const almostBoundary = fc.constantFrom(
    "\r\n",
    "\r",
    "--",
    `\r\n--${BOUNDARY.slice(0, -1)}`,
    `x--${BOUNDARY}`,
    "\0",
    "語",
  );
  const content = fc.array(almostBoundary, { maxLength: 5 }).map((pieces) => Buffer.from(pieces.join("")));
  await holds(30, fc.array(content, { minLength: 1, maxLength: 2 }), chunking, async (contents, cut) => {
    const headers = ['Content-Disposition: form-data; name="files"; filename="a.bin"'];
    const { body } = await upload(agent, cut(formOf(contents.map((content) => ({ headers, content })))));
    const stored = await Promise.all(body.files.map(async (file) => (await download(agent, file)).arrayBuffer()));
    expect(stored.map((bytes) => Buffer.from(bytes))).toEqual(contents);
  });
});

test("any other form is refused with a reason, or its files can be fetched", patience, async () => {
  const agent = await (await app.newOrg()).newAgent();
  await holds(
    30,
    fc.oneof(anyForm("files"), damaged(anyForm("files"))).map((bytes) => bytes.toString("latin1")),
    chunking,
    async (form, cut) => {
      const { status, body } = await upload(agent, fewChunks(cut, Buffer.from(form, "latin1")));
      if (status !== 200) return void expect([status, body.error]).toEqual([400, expect.stringContaining("multipart")]);
      for (const file of body.files)
        expect((await (await download(agent, file)).arrayBuffer()).byteLength).toBe(file.size);
    },
  );
});
