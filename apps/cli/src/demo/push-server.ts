import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { field, type Incoming, message, readEnvelope } from "./message.ts";

export interface PushServer {
  url: string;
  close(): void;
}

/** The A2A endpoint of an agent that has its messages pushed to it: the answer is the HTTP response. */
export async function startPushServer(answer: (incoming: Incoming) => string): Promise<PushServer> {
  const server = createServer(async (request, response) => {
    const body = await json(request).catch(() => undefined);
    const outcome =
      body === undefined
        ? { error: { code: -32700, message: "expected a JSON-RPC request" } }
        : { result: message("agent", answer(readEnvelope(body))) };
    response.setHeader("Content-Type", "application/json");
    response.end(JSON.stringify({ jsonrpc: "2.0", id: field(body, "id") ?? null, ...outcome }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  // Only its connections keep the process alive, so a start that fails halfway still ends.
  server.unref();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/a2a`,
    close: () => server.close().closeAllConnections(),
  };
}
