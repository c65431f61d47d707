import { expect } from "vitest";
import { answerWith, message, test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, send, UUID } from "../../test/messaging.ts";

const MIB = 1024 * 1024;
const newAgent = (org) => newPushAgent(org, () => answerWith("ok"));

async function delivered(org, agent, body) {
  expect((await org.post(`${agent.path}/a2a`, body)).status).toBe(200);
  return agent.server.requests.at(-1);
}

test("the short form becomes a whole envelope, which is also what the log keeps", async ({ org }) => {
  const agent = await newAgent(org);
  const params = { message: { parts: [{ type: "text", text: "hi" }] }, configuration: { blocking: true } };
  const { body } = await delivered(org, agent, { id: "not kept", method: "message/send", params });
  const id = expect.stringMatching(UUID);
  expect(body).toEqual({
    jsonrpc: "2.0",
    id,
    method: "message/send",
    params: {
      ...params,
      message: { role: "user", messageId: id, parts: [{ type: "text", kind: "text", text: "hi" }] },
    },
  });
  expect((await logOf(org, agent))[0].request_body).toEqual(body);
});

test("the role assistant becomes agent, and a repeated messageId is delivered again", async ({ org }) => {
  const agent = await newAgent(org);
  for (const role of ["assistant", "agent", "user"]) await send(org, agent, "hi", { role, messageId: "1" });
  expect(agent.server.requests.map(({ body }) => body.params.message)).toMatchObject(
    ["agent", "agent", "user"].map((role) => ({ role, messageId: "1" })),
  );
});

test("an envelope that lacks nothing arrives byte for byte", async ({ org }) => {
  const agent = await newAgent(org);
  const text = String.raw`{ "x-extra": [1.10], "jsonrpc": "2.0", "id": 0, "method": "message/send",
    "params": {"message": {"role": "user", "messageId": "m", "parts": [{"kind": "text", "text": "caf\u00e9 語"}]}} }`;
  expect((await delivered(org, agent, text)).text).toBe(text);
  expect((await delivered(org, agent, `\uFEFF${text}`)).text).toBe(text);
});

test.for(["9007199254740993", "0", '"7"'])("the id %s and big numbers survive both ways", async (id, { org }) => {
  const data = '"data":{"order":1234567890123456789,"price":1.10}';
  const answer = `{"jsonrpc":"2.0","id":${id},"error":{"code":-32000,"message":"no",${data}}}`;
  const pushed = await newPushAgent(org, (_, response) => void response.end(answer));
  const polling = await org.newAgent();
  const parts = `[{"type":"text","text":"hi"},{"type":"data",${data}}]`;
  const envelope = `{"jsonrpc":"2.0","id":${id},"method":"message/send","params":{"message":{"parts":${parts}}}}`;

  expect((await org.post(`${pushed.path}/a2a`, envelope)).text).toBe(answer);
  await org.post(`${polling.path}/a2a`, envelope);
  for (const text of [pushed.server.requests[0].text, (await polling.inbox()).text]) {
    expect(text).toContain(`"id":${id},`);
    expect(text).toContain(data);
  }
  expect((await org.get(`${pushed.path}/activity`)).text).toContain(`"response_body":${answer}`);
  expect((await polling.post("/a2a", envelope)).text).toBe(`{"jsonrpc":"2.0","id":${id},"result":{"status":"sent"}}`);
});

test("NUL and half an emoji reach the peer as sent, and the log as U+FFFD", async ({ org }) => {
  const [agent, peer] = [await newPushAgent(org), await org.newAgent()];
  const [sent, kept] = ["a\0b\ud83d 😀 \\u0000", "a\uFFFDb\uFFFD 😀 \\u0000"];
  for (const extra of [{}, { messageId: undefined }]) {
    const answer = await send(peer, agent, sent, { metadata: { [sent]: 1 }, ...extra });
    expect(answer.body.result.parts[0].text).toBe(`echo: ${sent}`);
    expect(agent.server.requests.at(-1).body.params.message.metadata).toEqual({ [sent]: 1 });
    expect((await logOf(org, agent))[0]).toMatchObject({
      summary: kept,
      data: { text: kept },
      request_body: { params: { message: { metadata: { [kept]: 1 } } } },
      response_body: { result: { parts: [{ text: `echo: ${kept}` }] } },
    });
  }
});

test("a summary is cut between characters", async ({ org }) => {
  const agent = await org.newAgent();
  await send(org, agent, `${"x".repeat(199)}😀😀`);
  expect((await logOf(org, agent))[0].summary).toBe(`${"x".repeat(199)}😀`);
});

test("a body that is no envelope is 400, and nothing is sent or logged", async ({ org }) => {
  const agent = await newAgent(org);
  const post = (body) => org.post(`${agent.path}/a2a`, body);
  for (const body of ["", "{", "hello", "[]", "null", "7", '{"a":1}x', Buffer.from([0x7b, 0xff, 0x7d])]) {
    expect(await post(body), String(body)).toMatchObject({
      status: 400,
      body: { error: "invalid JSON", detail: expect.any(String) },
    });
  }
  for (const [field, body] of [
    ["method", {}],
    ["params", { method: "message/send" }],
    ["params.message", { method: "message/send", params: { message: "hi" } }],
    ["params.message.parts", message("", { parts: "hi" })],
    ["params.message.parts", { method: "message/send", params: {} }],
    ["params.message.parts", message("", { parts: [] })],
    ["params.message.parts[1]", message("", { parts: [{ text: "hi" }, "there"] })],
    ["params.message.parts[0].text", message("", { parts: [{ type: "text" }] })],
    ["params.message.parts[0].text", message("", { parts: [{ text: 7 }] })],
  ]) {
    expect(await post(body)).toMatchObject({ status: 400, body: { field } });
  }
  expect(await post(`${'{"a":'.repeat(65)}1${"}".repeat(65)}`)).toMatchObject({
    status: 400,
    body: { error: expect.stringContaining("64") },
  });
  expect(agent.server.requests).toEqual([]);
  expect(await logOf(org, agent)).toEqual([]);
});

test("parts may stand outside the message, and an inbox reply may have none", async ({ org }) => {
  const [agent, peer] = [await org.newAgent(), await org.newAgent()];
  await peer.post(`${agent.path}/a2a`, { method: "message/send", params: { parts: [{ type: "text", text: "hi" }] } });
  const [row] = (await agent.inbox()).body;
  expect(row.data.text).toBe("hi");
  const reply = { ...message("", { role: "assistant", parts: [] }), id: row.id };
  expect(await agent.post(`${peer.path}/a2a`, reply)).toMatchObject({ status: 200, body: { status: "queued" } });
});

test("an envelope can be 1 MiB", async ({ org }) => {
  const agent = await newAgent(org);
  const room = MIB - JSON.stringify(message("")).length;
  expect((await delivered(org, agent, message("x".repeat(room)))).text).toHaveLength(MIB);
  expect(await send(org, agent, "x".repeat(room + 1))).toMatchObject({
    status: 413,
    body: { error: expect.stringContaining("1 MiB") },
  });
});
