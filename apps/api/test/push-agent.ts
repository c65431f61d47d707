import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const answerWith = (text: string, id: unknown = "1") => ({
  jsonrpc: "2.0",
  id,
  result: { kind: "message", role: "agent", messageId: crypto.randomUUID(), parts: [{ kind: "text", text }] },
});

const echo = ({ body }) => answerWith(`echo: ${body.params.message.parts[0].text}`, body.id);

/**
 * An agent on a loopback port, for the length of the test. `respond(request, response)` returns the JSON to answer
 * with, or nothing when it uses `response` itself. Health probes are answered for it, and listed in `probes`.
 */
export async function startPushAgent(respond = echo) {
  const requests = [];
  const probes = [];
  const server = createServer(async (incoming, response) => {
    if (incoming.method === "GET" && incoming.url === "/health") {
      probes.push(incoming.headers);
      return response.end();
    }
    const text = String(await buffer(incoming).catch(() => ""));
    const request = {
      method: incoming.method,
      path: incoming.url,
      headers: incoming.headers,
      text,
      body: text && JSON.parse(text),
    };
    requests.push(request);
    const answer = await respond(request, response);
    if (answer?.constructor === Object)
      response.setHeader("Content-Type", "application/json").end(JSON.stringify(answer));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const close = async () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  return { url: `http://127.0.0.1:${port}`, port, requests, probes, close };
}
