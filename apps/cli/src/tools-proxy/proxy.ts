import { once, setMaxListeners } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { UsageError } from "../errors.ts";
import { LOOPBACK_HOST } from "../gateway/admit.ts";
import { parseExact } from "./exact-json.ts";
import { ApiFailure, asFailure, failure } from "./failure.ts";
import { type ProxyLimits, proxyLimits } from "./limits.ts";
import { Memory } from "./memory.ts";
import { isMessagesRequest } from "./messages.ts";
import type { Tools } from "./run-calls.ts";
import { type ProxyContext, Turn } from "./turn.ts";
import { type Exchange, inflated, passThrough, readAll } from "./upstream.ts";

const HOST = "127.0.0.1";

export interface ProxyOptions {
  tools: Tools;
  upstream: URL;
  port: number;
  /** Gets tools' names and timings, and never a header or a body. */
  log(line: string): void;
  limits?: Partial<ProxyLimits>;
}

function admit({ headers, url }: IncomingMessage): void {
  // A page that rebinds its own name to this machine still sends that name.
  if (!LOOPBACK_HOST.test(headers.host ?? "")) throw failure(403, "permission_error", "the Host must be loopback");
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    throw failure(403, "permission_error", "no page of another Origin is served");
  if (!url?.startsWith("/")) throw failure(400, "invalid_request_error", "use it as a base URL, not as an HTTP proxy");
}

async function serve(context: ProxyContext, exchange: Exchange): Promise<void> {
  const { request } = exchange;
  admit(request);
  if (request.method !== "POST" || request.url?.split("?")[0] !== "/v1/messages") return passThrough(exchange);

  const { bodyBytes } = context.limits;
  const bytes = await readAll(request, bodyBytes);
  const plain = await readAll(inflated(Readable.from([bytes]), request.headers), bodyBytes).catch((error) => {
    if (error instanceof ApiFailure) throw error;
    return bytes;
  });
  const asked = parseExact(plain.toString());
  // What is wrong with a request that we cannot read is for the upstream to say.
  const turn = isMessagesRequest(asked) ? new Turn(context, exchange, asked) : undefined;
  return turn?.changesRequest ? turn.run() : passThrough(exchange, bytes);
}

/** Under any other name for this machine, a request to ourselves is refused for its Host, and so cannot loop. */
const isItself = ({ host, port, protocol }: URL, ownPort: number): boolean =>
  LOOPBACK_HOST.test(host) && Number(port || (protocol === "https:" ? 443 : 80)) === ownPort;

export async function startProxy(options: ProxyOptions): Promise<{ url: string; close(): void }> {
  const { tools, upstream, log } = options;
  const limits = { ...proxyLimits, ...options.limits };
  const context = { tools, limits, log, memory: new Memory(limits.memoryChars) };
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    const hangUp = new AbortController();
    // Every round and every call listens.
    setMaxListeners(0, hangUp.signal);
    response.once("close", () => hangUp.abort());
    serve(context, { upstream, request, response, signal: hangUp.signal }).catch((error) => {
      request.unpipe().resume();
      if (response.headersSent) response.destroy();
      else asFailure(error).send(response);
    });
  });

  await once(server.listen(options.port, HOST), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(`cannot listen on ${HOST}:${options.port} (${code}): choose another --port`);
  });
  const { port } = server.address() as AddressInfo;
  const close = (): void => server.close().closeAllConnections();
  if (isItself(upstream, port)) {
    close();
    throw new UsageError("--upstream is this proxy itself: give the API's address");
  }
  return { url: `http://${HOST}:${port}`, close };
}
