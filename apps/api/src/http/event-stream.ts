import { limits } from "@flotilla/protocol";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { claimOf } from "../shares/claim.ts";
import type { Http } from "./route.ts";

const KEEP_ALIVE_MS = 15_000;

/** One event. `data` must be on one line, as compact JSON is. */
export const eventText = (data: string): string => `data: ${data}\n\n`;

export interface EventStream {
  /** What the route returns. */
  readonly response: Response;
  /** Aborts once the stream is over, whichever side ended it. */
  readonly closed: AbortSignal;
  send(data: string): void;
  /** Sends an event that is encoded already, so that many streams can share it. */
  write(event: Buffer): void;
  comment(text: string): void;
  end(): void;
}

/** Server-sent events, written straight to the socket. A reader that falls too far behind is cut off. */
export function openEventStream(http: Http): EventStream {
  const { incoming, outgoing } = http.env;
  const claim = claimOf(incoming);
  const reader = { orgId: claim?.orgId ?? "", cut: () => void outgoing.destroy() };
  const closing = new AbortController();
  const write = (bytes: Buffer): void => {
    if (outgoing.writableEnded || outgoing.destroyed) return;
    if (outgoing.writableLength > limits.socketBacklogBytes) {
      reader.cut();
      return;
    }
    let release: (() => void) | undefined;
    // Left to itself Node sends on the next tick, and every reader would seem to be behind.
    outgoing.cork();
    outgoing.write(bytes, () => release?.());
    outgoing.uncork();
    if (outgoing.writableLength > 0) release = claim?.backlogs.hold(reader, bytes, bytes.length);
  };
  const comment = (text: string): void => write(Buffer.from(`: ${text}\n\n`));

  outgoing.writeHead(200, {
    "Content-Type": "text/event-stream",
    "Cache-Control": "no-cache, no-transform",
    "X-Accel-Buffering": "no",
  });
  outgoing.flushHeaders();
  const keepAlive = setInterval(() => comment("ping"), KEEP_ALIVE_MS);
  const onClosed = (): void => {
    clearInterval(keepAlive);
    claim?.backlogs.forget(reader);
    closing.abort();
  };
  outgoing.once("close", onClosed);
  // The client may have left while the request was being checked. Listeners are added after this returns.
  if (outgoing.destroyed) setImmediate(onClosed);
  if (http.req.method === "HEAD") outgoing.end();

  return {
    response: RESPONSE_ALREADY_SENT,
    closed: closing.signal,
    send: (data) => write(Buffer.from(eventText(data))),
    write,
    comment,
    end: () => void outgoing.end(),
  };
}
