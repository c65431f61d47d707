import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { expect } from "vitest";
import { fakeNetwork } from "../../test/fake-network.ts";
import { answerWith, message, startPushAgent, test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, newSlowAgent, send } from "../../test/messaging.ts";

const MIB = 1024 * 1024;
const answering =
  (status, body = "", headers = {}) =>
  (_request, response) =>
    void response.writeHead(status, { "Content-Type": "application/json", ...headers }).end(body);

test("a push is a POST with a length, and carries none of the caller's credentials", async ({ org }) => {
  const server = await startPushAgent();
  const [agent, peer] = [await org.newAgent({ url: `${server.url}/hook?key=1` }), await org.newAgent()];
  await send(peer.with({ Cookie: "a=b" }), agent, "語");
  const [{ method, path, headers, text }] = server.requests;
  expect([method, path]).toEqual(["POST", "/hook?key=1"]);
  expect(headers).toMatchObject({ "content-type": "application/json", "content-length": `${Buffer.byteLength(text)}` });
  for (const name of ["authorization", "cookie", "transfer-encoding"]) expect(headers).not.toHaveProperty(name);
  expect(JSON.stringify(headers)).not.toContain(peer.token);
});

test("the answer is passed on untouched, and one row records the turn", async ({ org }) => {
  const answer = '{ "status": "ok", "result": {"parts": [], "metadata": {"tool_trace": [{"tool": "grep"}]}} }';
  const agent = await newPushAgent(org, answering(201, answer, { "Set-Cookie": "a=b" }));
  const peer = await org.newAgent();
  const response = await send(peer, agent, "hi");
  expect(response).toMatchObject({ status: 201, text: answer });
  expect(response.headers.get("set-cookie")).toBeNull();

  expect(await logOf(org, agent)).toMatchObject([
    {
      activity_type: "a2a_receive",
      source_id: peer.id,
      target_id: agent.id,
      status: "ok",
      error_detail: null,
      duration_ms: expect.any(Number),
      response_body: JSON.parse(answer),
      tool_trace: [{ tool: "grep" }],
      data: { text: "hi" },
    },
  ]);
  expect(await logOf(org, peer)).toEqual([]);
  expect((await org.get(peer.path)).body.last_outbound_at).not.toBeNull();
});

test("an answer need not be JSON, or have a body", async ({ org }) => {
  const plain = await newPushAgent(org, answering(200, "<b>done</b>\0", { "Content-Type": "text/html" }));
  const response = await send(org, plain, "hi");
  expect(response).toMatchObject({ status: 200, text: "<b>done</b>\0" });
  expect(response.headers.get("content-security-policy")).toContain("sandbox");
  expect((await logOf(org, plain))[0].response_body).toBe("<b>done</b>\uFFFD");

  const silent = await newPushAgent(org, answering(204));
  expect(await send(org, silent, "hi")).toMatchObject({ status: 204, text: "" });
  expect((await logOf(org, silent))[0].status).toBe("ok");
});

test("a compressed answer arrives readable, under true headers", async ({ org }) => {
  const text = JSON.stringify(answerWith("squeezed ".repeat(100)));
  for (const [encoding, compress] of Object.entries({ gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync })) {
    const agent = await newPushAgent(org, answering(200, compress(text), { "Content-Encoding": encoding }));
    const response = await send(org, agent, "hi");
    expect(response.text).toBe(text);
    expect(response.headers.get("content-encoding")).toBeNull();
    expect(response.headers.get("content-length")).toBe(`${text.length}`);
  }
});

test("an answer can be 10 MiB, counted after decompression", async ({ org }) => {
  const largest = JSON.stringify("x".repeat(10 * MIB - 2));
  expect((await send(org, await newPushAgent(org, answering(200, largest)), "hi")).text.length).toBe(10 * MIB);
  const tooLarge = answering(200, gzipSync(`${largest} `), { "Content-Encoding": "gzip" });
  expect(await send(org, await newPushAgent(org, tooLarge), "hi")).toMatchObject({
    status: 502,
    body: { error: expect.stringContaining("10 MiB"), delivery_confirmed: true },
  });
});

test("an answer with very many numbers leaves the log readable", async ({ org }) => {
  const agent = await newPushAgent(org, answering(200, `{"result":[${Array(600_000).fill("1.0")}]}`));
  await send(await org.newAgent(), agent, "measure");
  expect((await logOf(org, agent))[0].response_body.result).toHaveLength(600_000);
});

test.for([
  [400, '{"error":"no such skill"}', "no such skill"],
  [401, '{"error":{"code":1}}', "Unauthorized"],
  [500, "<html>oops</html>", "Internal Server Error"],
  [599, '{"error":" "}', "HTTP 599"],
])("an agent's %i is passed on with a reason", async ([status, body, error], { org }) => {
  const [agent, peer] = [await newPushAgent(org, answering(status, body)), await org.newAgent()];
  expect(await send(peer, agent, "hi")).toMatchObject({ status, body: { error, code: "agent_error" } });
  expect(agent.server.requests).toHaveLength(1);
  expect(await logOf(org, agent)).toMatchObject([
    { status: "error", error_detail: expect.stringContaining(error), duration_ms: expect.any(Number) },
  ]);
  expect(await logOf(org, peer)).toEqual([]);
  expect((await org.get(peer.path)).body.last_outbound_at).toBeNull();
});

test.for([
  ["out of credit", "out of credit"],
  [{ toString: 1 }, "no reason given"],
])("a JSON-RPC error reaches the caller, and the log has its reason (%#)", async ([said, logged], { org }) => {
  const answer = { jsonrpc: "2.0", id: "1", error: { code: -32603, message: said } };
  const agent = await newPushAgent(org, () => answer);
  expect(await send(org, agent, "hi")).toMatchObject({ status: 200, text: JSON.stringify(answer) });
  expect((await logOf(org, agent))[0].error_detail).toBe(`the agent answered with an error: ${logged}`);
});

test("a redirect is 502, and is not followed", async ({ org }) => {
  const elsewhere = await startPushAgent();
  const agent = await newPushAgent(org, answering(307, "", { Location: elsewhere.url }));
  expect(await send(org, agent, "hi")).toMatchObject({ status: 502, body: { error: "Temporary Redirect" } });
  expect(elsewhere.requests).toEqual([]);
  expect((await logOf(org, agent))[0].error_detail).toContain("redirect");
});

test.for([404, 405])("a URL with no path that answers %i is tried once at /a2a", async (status, { org }) => {
  const server = await startPushAgent((request, response) =>
    request.path === "/a2a" ? answerWith("found") : answering(status)(request, response),
  );
  expect((await send(org, await org.newAgent({ url: server.url }), "hi")).body.result.parts[0].text).toBe("found");
  expect((await send(org, await org.newAgent({ url: `${server.url}/hook` }), "hi")).status).toBe(status);
  expect(server.requests.map((request) => request.path)).toEqual(["/", "/a2a", "/hook"]);
});

test.for(["offline", "degraded"])("an agent that is %s is tried too", async (status, { app, org }) => {
  const agent = await newPushAgent(org);
  await app.sql`update workspaces set status = ${status} where id = ${agent.id}`;
  expect((await send(org, agent, "hi")).body.result.parts[0].text).toBe("echo: hi");
});

test.for([
  ["before it answers", false, "without answering", (_, response) => void response.destroy()],
  ["in mid-answer", true, "broke off", (_, response) => void response.write("{", () => response.socket.end())],
])("an agent that hangs up %s is not sent the message again", async ([, confirmed, reason, respond], { org }) => {
  const agent = await newPushAgent(org, respond);
  expect(await send(org, agent, "hi")).toMatchObject({
    status: 502,
    body: { error: expect.stringContaining(reason), delivery_confirmed: confirmed },
  });
  expect(await logOf(org, agent)).toMatchObject([{ status: "error", error_detail: expect.stringContaining(reason) }]);
  expect(agent.server.requests).toHaveLength(1);
});

test("X-Timeout bounds the wait", async ({ org }) => {
  const agent = await newSlowAgent(org);
  expect((await send(org.with({ "X-Timeout": "soon" }), agent, "hi")).status).toBe(400);
  expect(await send(org.with({ "X-Timeout": "0.2" }), agent, "hi")).toMatchObject({
    status: 504,
    body: { code: "agent_timeout", delivery_confirmed: false },
  });
  expect(await logOf(org, agent)).toMatchObject([{ status: "error", error_detail: expect.stringContaining("0.2") }]);
  await expect.poll(() => agent.server.requests.length - agent.hangUps.length).toBe(0);
});

test("a caller that hangs up does not cancel the delivery", async ({ org }) => {
  const agent = await newSlowAgent(org);
  const leaving = new AbortController();
  const call = org.fetch("POST", `${agent.path}/a2a`, message("hi"), leaving.signal);
  await agent.reached();
  leaving.abort();
  await expect(call).rejects.toThrow();
  expect(await logOf(org, agent)).toEqual([]);
  agent.answer("late");
  await expect
    .poll(() => logOf(org, agent))
    .toMatchObject([{ status: "ok", response_body: { result: { parts: [{ text: "late" }] } } }]);
});

test("an agent that cannot be reached, or may not be, is 502 with the cause in the log", async ({ start }) => {
  const network = fakeNetwork({ names: { "down.test": ["192.0.2.1"], "inside.test": ["10.0.0.1"] } });
  const org = await (await start({ network, allowPrivateUrls: false })).newOrg();
  const unreachable = { error: "failed to reach workspace agent", code: "agent_unreachable" };
  for (const [host, body, cause] of [
    ["down.test", unreachable, "ECONNREFUSED"],
    ["unknown.test", unreachable, "ENOTFOUND"],
    ["inside.test", { code: "agent_address_refused" }, "a private address"],
  ]) {
    const agent = await org.newAgent({ url: `http://${host}` });
    expect(await send(org, agent, "hi")).toMatchObject({ status: 502, body });
    expect(await logOf(org, agent)).toMatchObject([{ status: "error", error_detail: expect.stringContaining(cause) }]);
  }
  expect(new Set(network.dials.map((dial) => dial.address))).toEqual(new Set(["192.0.2.1"]));
});
