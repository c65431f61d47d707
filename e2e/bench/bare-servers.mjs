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
