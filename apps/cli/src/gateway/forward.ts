import {
  type ClientRequest,
  request as httpRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
  STATUS_CODES,
} from "node:http";
import { request as httpsRequest } from "node:https";
import { type Duplex, pipeline } from "node:stream";
import type { Refusal } from "./admit.ts";

export interface Upstream {
  upstream: URL;
  token: string;
}

// A browser shares cookies among all ports of a host, so none crosses in either direction.
const NOT_PASSED = [
  "host",
  "connection",
  "keep-alive",
  "upgrade",
  "expect",
  "te",
  "proxy-authorization",
  "cookie",
  "set-cookie",
];

const passed = (headers: IncomingHttpHeaders): IncomingHttpHeaders =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !NOT_PASSED.includes(name)));

function open(
  { upstream, token }: Upstream,
  request: IncomingMessage,
  path: string,
  extra?: IncomingHttpHeaders,
): ClientRequest {
  return (upstream.protocol === "https:" ? httpsRequest : httpRequest)(upstream, {
    method: request.method,
    path: upstream.pathname.replace(/\/$/, "") + path,
    headers: { authorization: `Bearer ${token}`, ...passed(request.headers), ...extra },
    // A connection of its own, since one that the server has just closed would fail a request that cannot go twice.
    agent: false,
  });
}

const unreachable = ({ upstream }: Upstream, { code }: NodeJS.ErrnoException): Refusal => ({
  status: 502,
  code: "gateway_error",
  error: `the gateway cannot reach ${upstream.origin} (${code}): check that the server runs`,
});

export function refuse(response: ServerResponse, { status, ...body }: Refusal): void {
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
}

export function refuseUpgrade(socket: Duplex, status: number): void {
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () =>
    socket.destroy(),
  );
}

/** Both bodies stream, and either side's hanging up reaches the other. */
export function forward(to: Upstream, request: IncomingMessage, path: string, response: ServerResponse): void {
  const outgoing = open(to, request, path);
  outgoing.on("response", (answer) => {
    const { "transfer-encoding": _framing, ...headers } = passed(answer.headers);
    response.writeHead(answer.statusCode ?? 502, headers).flushHeaders();
    pipeline(answer, response, () => {});
  });
  outgoing.on("error", (error) => response.headersSent || refuse(response, unreachable(to, error)));
  response.on("close", () => outgoing.destroy());
  request.pipe(outgoing);
}

export function forwardUpgrade(
  to: Upstream,
  request: IncomingMessage,
  path: string,
  socket: Duplex,
  early: Buffer,
): void {
  const outgoing = open(to, request, path, { connection: "Upgrade", upgrade: "websocket" });
  outgoing.on("upgrade", ({ headers }, far, farEarly) => {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`);
    socket.write(farEarly);
    far.write(early);
    pipeline(socket, far, () => far.destroy());
    pipeline(far, socket, () => socket.destroy());
  });
  outgoing.on("response", ({ statusCode = 502 }) => refuseUpgrade(socket, statusCode));
  outgoing.on("error", () => refuseUpgrade(socket, 502));
  socket.on("close", () => outgoing.destroy());
  outgoing.end();
}
