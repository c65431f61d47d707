import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";

export const KEY = "sk-live/9f+Qx7Lm2&Zr41";

export const tool = (name: string, more = {}) => ({ name, inputSchema: { type: "object" }, ...more });
export const said = (text: string) => ({ content: [{ type: "text", text }] });

/**
 * An MCP server written against the wire, so that it can misbehave. It speaks 2025-11-25 with sessions, or with
 * `current` 2026-07-28. `list` and `call` give a result, or nothing if they answer through `response` or never.
 */
export async function startToolServer({
  current = false,
  list = () => ({ tools: [tool("echo"), tool("wipe")] }),
  call = ({ arguments: args }) => said(JSON.stringify(args)),
} = {}) {
  const seen = [];
  const sessions = new Set();
  const server = createServer(async (request, response) => {
    const { id, method = request.method, params } = request.method === "POST" ? await json(request) : {};
    const { headers } = request;
    const entry = { method, params, headers, hungUp: false };
    seen.push(entry);
    response.once("close", () => Object.assign(entry, { hungUp: !response.writableEnded }));
    const answer = (result) => {
      const extra = current ? { resultType: "complete", ttlMs: 0, cacheScope: "private" } : {};
      const body = JSON.stringify({ jsonrpc: "2.0", id, result: { ...result, ...extra } });
      response.setHeader("content-type", current ? "application/json" : "text/event-stream");
      response.end(current ? body : `event: message\r\ndata: ${body}\r\n\r\n`);
    };
    const capabilities = { tools: {} };
    if (current && method === "server/discover") return answer({ supportedVersions: ["2026-07-28"], capabilities });
    if (!current && method === "initialize") {
      const session = randomUUID();
      sessions.add(session);
      response.setHeader("mcp-session-id", session);
      return answer({ protocolVersion: "2025-11-25", capabilities, serverInfo: { name: "test", version: "1" } });
    }
    const session = headers["mcp-session-id"];
    if (!current && !sessions.has(session)) return response.writeHead(session ? 404 : 400).end();
    if (id === undefined) return response.writeHead(202).end();
    const result = await (method === "tools/list" ? list : call)(params, { id, headers, response });
    if (result) answer(result);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return {
    url: `http://127.0.0.1:${server.address().port}/mcp`,
    seen,
    sessions,
    close,
    got: (method = "tools/call") => seen.filter((entry) => entry.method === method),
  };
}

export async function register(org, name: string, upstream, more = {}) {
  const fields = { name, url: upstream.url, headers: { Authorization: `Bearer ${KEY}` }, ...more };
  const created = await org.post("/org/tool-servers", fields);
  expect(created.status, created.text).toBe(201);
  return created.body;
}

/** An agent under a policy such as `{ "up__*": "allow" }`. */
export async function agentWith(org, policy: Record<string, string>) {
  const agent = await org.newAgent();
  async function setPolicy(actions: Record<string, string>) {
    const rules = Object.entries(actions).map(([match, action]) => ({ match, action }));
    expect((await org.put(`${agent.path}/tool-policy`, { rules })).body).toEqual({ rules });
  }
  await setPolicy(policy);
  async function call(name: string, args = {}, { wait_secs = 0, via = agent } = {}) {
    const { status, text, body } = await via.post(`${agent.path}/tools/call`, { name, arguments: args, wait_secs });
    expect(status, text).toBe(200);
    return { ...body, text: body.content[0]?.text };
  }
  return Object.assign(agent, {
    setPolicy,
    call,
    tools: async () => (await agent.get(`${agent.path}/tools`)).body,
    log: async () => (await agent.get(`${agent.path}/activity?type=tool_call&order=asc`)).body,
  });
}
