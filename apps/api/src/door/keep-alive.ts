import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Http } from "../http/route.ts";

export const KEEP_ALIVE_EVERY_MS = 45_000;

/**
 * Node's fetch gives up on an answer that has not begun in five minutes, and many proxies sooner. So a slow one begins
 * early, with the white space that JSON allows in front. JSON-RPC has its errors in the body, so the status is known.
 */
export async function keepAlive(http: Http, answering: Promise<Response>): Promise<Response> {
  const { outgoing } = http.env;
  const timer = setInterval(() => {
    if (!outgoing.headersSent)
      outgoing.writeHead(200, { "Content-Type": "application/json", "X-Accel-Buffering": "no" });
    outgoing.write(" ");
  }, KEEP_ALIVE_EVERY_MS);
  const answer = await answering.finally(() => clearInterval(timer));
  if (!outgoing.headersSent) return answer;
  outgoing.end(await answer.text());
  return RESPONSE_ALREADY_SENT;
}
