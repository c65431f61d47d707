import { limits } from "@flotilla/protocol";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Http } from "./route.ts";

const KEEP_ALIVE_MS = 15_000;

export interface EventStream {
  /** What the route returns. */
  readonly response: Response;
  /** Aborts once the stream is over, whichever side ended it. */
  readonly closed: AbortSignal;
  /** Sends one event. `data` must be on one line, as compact JSON is. */
  send(data: string): void;
  comment(text: string): void;
  end(): void;
}

/** Server-sent events, written straight to the socket. A reader that falls too far behind is cut off. */
export function openEventStream(http: Http): EventStream {
  const { outgoing } = http.env;
  const closing = new AbortController();
  const write = (text: string): void => {
    if (outgoing.writableEnded || outgoing.destroyed) return;
    if (outgoing.writableLength > limits.socketBacklogBytes) outgoing.destroy();
    else outgoing.write(text);
  };
  const comment = (text: string): void => write(`: ${text}\n\n`);

  outgoing.writeHead(200, {
    "Content-Type": "text/event-stream",
    "Cache-Control": "no-cache, no-transform",
    "X-Accel-Buffering": "no",
  });
  outgoing.flushHeaders();
  const keepAlive = setInterval(() => comment("ping"), KEEP_ALIVE_MS);
  const onClosed = (): void => {
    clearInterval(keepAlive);
    closing.abort();
  };
  outgoing.once("close", onClosed);
  // The client may have left while the request was being checked. Listeners are added after this returns.
  if (outgoing.destroyed) setImmediate(onClosed);
  if (http.req.method === "HEAD") outgoing.end();

  return {
    response: RESPONSE_ALREADY_SENT,
    closed: closing.signal,
    send: (data) => write(`data: ${data}\n\n`),
    comment,
    end: () => void outgoing.end(),
  };
}
