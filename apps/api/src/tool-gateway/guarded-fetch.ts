import type { Readable } from "node:stream";
import { formatBytes, isRecord, limits } from "@flotilla/protocol";
import { createParser } from "eventsource-parser";
import { NotConnected, type OutboundClient, type OutboundRequest, whyBroken } from "../outbound/client.ts";
import { AnswerTooLarge, answerHeader, discardAnswer, plainBody, readAnswer } from "../outbound/read-answer.ts";
import type { AnswerRoom } from "../shares/answers.ts";
import { UpstreamFailure } from "./upstream.ts";

const STREAM_END_MS = 1000;

export interface FetchDeps {
  outbound: OutboundClient;
  openRoom(signal: AbortSignal): AnswerRoom;
  /** A request that the server makes while it works on ours, such as a ping. */
  onServerRequest(message: Record<string, unknown>): void;
}

function parseMessage(data: string): Record<string, unknown> | undefined {
  try {
    const message: unknown = JSON.parse(data);
    return isRecord(message) ? message : undefined;
  } catch {
    return undefined;
  }
}

/** A stream that ends by itself leaves its connection for the next call. One that does not is cut. */
function letEnd(body: Readable): void {
  if (body.closed) return;
  const timer = setTimeout(() => body.destroy(), STREAM_END_MS).unref();
  body.on("error", () => {}).once("close", () => clearTimeout(timer));
  body.resume();
}

/** Reads events up to the response. Without one, gives what the client needs to resume the stream. */
async function readEvents(body: Readable, room: AnswerRoom, deps: FetchDeps) {
  const found: { response?: string; resumption: string } = { resumption: "" };
  let retry = "";
  const parser = createParser({
    onRetry(ms) {
      retry = `retry: ${ms}\n`;
    },
    onEvent({ id, event = "message", data }) {
      if (id) found.resumption = `id: ${id}\ndata:\n\n`;
      const message = event === "message" ? parseMessage(data) : undefined;
      if (message?.id === undefined) return;
      if ("method" in message) deps.onServerRequest(message);
      else found.response ??= data;
    },
  });
  const decoder = new TextDecoder();
  let size = 0;
  for await (const chunk of body.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > limits.toolAnswerBytes) throw new AnswerTooLarge();
    await room.growTo(size);
    parser.feed(decoder.decode(chunk, { stream: true }));
    if (found.response) break;
  }
  letEnd(body);
  return { response: found.response, resumption: retry + found.resumption };
}

async function exchange(url: URL, request: OutboundRequest, room: AnswerRoom, deps: FetchDeps): Promise<Response> {
  const answer = await deps.outbound.request(url, request);
  try {
    const status = answer.statusCode;
    if (status >= 300 && status < 400)
      throw new UpstreamFailure(`it answered with a redirect (HTTP ${status}), and none is followed`);
    const type = answerHeader(answer, "content-type") ?? "";
    const session = answerHeader(answer, "mcp-session-id");
    const respond = (body: string, contentType: string): Response =>
      new Response(body || null, {
        status,
        headers: { "content-type": contentType, ...(session && { "mcp-session-id": session }) },
      });
    if (status !== 200 || !/^text\/event-stream/i.test(type))
      return respond(new TextDecoder().decode(await readAnswer(answer, limits.toolAnswerBytes, room)), type);

    const { response, resumption } = await readEvents(plainBody(answer), room, deps);
    if (!response) return respond(resumption, type);
    if (request.method === "POST") return respond(response, "application/json");
    return respond(`data: ${response.replaceAll("\n", " ")}\n\n`, type);
  } catch (error) {
    discardAnswer(answer);
    throw error;
  }
}

/**
 * The MCP client's `fetch`, over the guarded client. It hands over whole answers, so that one which is too large or
 * breaks off fails its own request at once, where the client would wait for its timeout.
 */
export const guardedFetch =
  (deps: FetchDeps) =>
  async (url: string | URL, init: RequestInit = {}): Promise<Response> => {
    const method = (init.method ?? "GET") as OutboundRequest["method"];
    const headers = Object.fromEntries(new Headers(init.headers));
    // The standing stream of notifications would cost a connection for each session, and nothing here needs it.
    if (method === "GET" && !headers["last-event-id"]) return new Response(null, { status: 405 });
    const signal = init.signal ?? new AbortController().signal;
    const room = deps.openRoom(signal);
    try {
      return await exchange(new URL(url), { method, headers, body: init.body as string, signal }, room, deps);
    } catch (error) {
      if (signal.aborted || error instanceof UpstreamFailure) throw error;
      if (error instanceof NotConnected) throw new UpstreamFailure(`it cannot be reached: ${error.message}`);
      if (error instanceof AnswerTooLarge)
        throw new UpstreamFailure(`its answer is larger than ${formatBytes(limits.toolAnswerBytes)}`);
      throw new UpstreamFailure(`its answer broke off: ${whyBroken(error)}`);
    } finally {
      room.release();
    }
  };
