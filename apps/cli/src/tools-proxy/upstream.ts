import {
  type ClientRequest,
  request as httpRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from "node:http";
import { request as httpsRequest } from "node:https";
import { pipeline, Readable, type Transform } from "node:stream";
import { pipeline as pipe } from "node:stream/promises";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import { ApiFailure, failure } from "./failure.ts";

/** One request of the client's. The signal fires when the client hangs up. */
export interface Exchange {
  upstream: URL;
  request: IncomingMessage;
  response: ServerResponse;
  signal: AbortSignal;
}

const HOP_BY_HOP = ["host", "connection", "keep-alive", "upgrade", "expect", "te", "proxy-authorization"];
const FRAMING = ["content-length", "content-encoding", "transfer-encoding"];
const INFLATERS = new Map<string, () => Transform>([
  ["gzip", createUnzip],
  ["deflate", createUnzip],
  ["br", createBrotliDecompress],
]);

const without = (headers: IncomingHttpHeaders, names: string[]): IncomingHttpHeaders =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));

/** The headers that stay true of a body that we have inflated or rewritten. */
const unframed = (headers: IncomingHttpHeaders): IncomingHttpHeaders => without(headers, [...HOP_BY_HOP, ...FRAMING]);

export function inflated(body: Readable, headers: IncomingHttpHeaders): Readable {
  const inflater = INFLATERS.get(headers["content-encoding"]?.toLowerCase() ?? "");
  return inflater ? pipeline(body, inflater(), () => {}) : body;
}

export async function readAll(body: Readable, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Left open, since closing a request would take the refusal with it.
  for await (const chunk of body.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > limit) throw failure(413, "request_too_large", `a body is over ${limit} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function send(
  { upstream, request, signal }: Exchange,
  headers: IncomingHttpHeaders,
  body: Readable | Buffer,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const outgoing: ClientRequest = (upstream.protocol === "https:" ? httpsRequest : httpRequest)(upstream, {
      method: request.method,
      path: upstream.pathname.replace(/\/$/, "") + request.url,
      headers,
      signal,
      // A connection of its own, since one that the upstream has just closed would fail a request that cannot go twice.
      agent: false,
    });
    outgoing.on("response", resolve).on("error", ({ code }: NodeJS.ErrnoException) => {
      reject(failure(502, "api_error", `no answer from ${upstream.origin} (${code})`));
    });
    if (body instanceof Readable) body.pipe(outgoing);
    else outgoing.end(body);
  });
}

/** Both bodies cross as they are. `body` stands in for a request's that has been read already. */
export async function passThrough(exchange: Exchange, body?: Buffer): Promise<void> {
  const { request, response } = exchange;
  const answer = await send(exchange, without(request.headers, HOP_BY_HOP), body ?? request);
  response.writeHead(answer.statusCode ?? 502, without(answer.headers, [...HOP_BY_HOP, "transfer-encoding"]));
  response.flushHeaders();
  await pipe(answer, response);
}

/** Sends a body of our making with the client's headers. Any answer but a success is thrown. */
export async function ask(
  exchange: Exchange,
  json: string,
  limit: number,
): Promise<{ headers: IncomingHttpHeaders; body: Readable }> {
  const asked = { ...unframed(exchange.request.headers), "accept-encoding": [...INFLATERS.keys()].join(", ") };
  const answer = await send(exchange, asked, Buffer.from(json));
  const [headers, body] = [unframed(answer.headers), inflated(answer, answer.headers)];
  if (answer.statusCode !== 200) throw new ApiFailure(answer.statusCode ?? 502, await readAll(body, limit), headers);
  return { headers, body };
}
