// The least that Node can do for each piece of work: `node bare-servers.mjs <name> [upstream]` prints its address.
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { Pool } from "undici";

const withBody = (handle) => (request, response) => {
  const chunks = [];
  request.on("data", (chunk) => chunks.push(chunk)).on("end", () => handle(Buffer.concat(chunks), response, request));
};

function answer(response, body, status = 200) {
  response.writeHead(status, { "content-type": "application/json", "content-length": Buffer.byteLength(body) });
  response.end(body);
}

const servers = {
  /** An A2A agent that answers with the parts that it was sent. */
  agent: () =>
    withBody((body, response) => {
      const { id, params } = JSON.parse(body);
      const result = { kind: "message", role: "agent", messageId: `re-${id}`, parts: params.message.parts };
      answer(response, JSON.stringify({ jsonrpc: "2.0", id, result }));
    }),

  /** An MCP server without sessions, of both revisions, whose one tool says what it is told. */
  mcp: () =>
    withBody((body, response, request) => {
      const { id, method, params } = request.method === "POST" ? JSON.parse(body) : {};
      if (id === undefined) return answer(response, "", method ? 202 : 405);
      const capabilities = { tools: {} };
      const result = {
        initialize: { protocolVersion: "2025-11-25", capabilities, serverInfo: { name: "bare", version: "1" } },
        "server/discover": { supportedVersions: ["2026-07-28"], capabilities },
        "tools/list": { tools: [{ name: "echo", inputSchema: { type: "object" } }] },
        "tools/call": { content: [{ type: "text", text: params?.arguments?.text }] },
      }[method];
      const current = { resultType: "complete", ttlMs: 0, cacheScope: "private" };
      answer(response, JSON.stringify({ jsonrpc: "2.0", id, result: { ...result, ...current } }));
    }),

  proxy(upstream) {
    const pool = new Pool(upstream);
    return withBody(async (body, response) => {
      const headers = { "content-type": "application/json" };
      const passed = await pool.request({ path: "/a2a", method: "POST", headers, body });
      answer(response, Buffer.from(await passed.body.arrayBuffer()), passed.statusCode);
    });
  },

  honoEcho: () => getRequestListener(new Hono().post("*", async (http) => http.json(await http.req.json())).fetch),

  /** An inbox in memory, for one caller and one agent. */
  relay() {
    let message;
    let receiver;
    let caller;
    return withBody((body, response, { url }) => {
      if (url.endsWith("/receive")) {
        receiver = response;
      } else if (url.endsWith("/reply")) {
        answer(caller, JSON.stringify({ result: { parts: [{ text: JSON.parse(body).text }] } }));
        answer(response, "{}");
      } else {
        message = { task_id: "only", text: JSON.parse(body).params.message.parts[0].text };
        caller = response;
      }
      if (!message || !receiver) return;
      answer(receiver, JSON.stringify({ messages: [message] }));
      message = receiver = undefined;
    });
  },
};

const server = createServer({ keepAliveTimeout: 600_000 }, servers[process.argv[2]](process.argv[3]));
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
