import { lookup } from "node:dns/promises";
import { isIP, type Socket } from "node:net";
import { Agent, buildConnector, type Dispatcher, errors } from "undici";
import { whyRefused, withoutBrackets } from "./address-rules.ts";

/** How names are resolved and sockets opened. Tests replace it, so that they never touch a real address. */
export interface Network {
  resolve(hostname: string): Promise<string[]>;
  /** `options.hostname` is the checked IP address; `options.host` keeps the name, for TLS. */
  connect(options: buildConnector.Options): Promise<Socket>;
}

/** No connection was made, so nothing was sent. */
export class NotConnected extends Error {
  constructor(
    readonly code: "address_refused" | "unreachable",
    message: string,
  ) {
    super(message);
  }
}

export interface OutboundRequest {
  method: "GET" | "POST" | "DELETE";
  headers?: Record<string, string>;
  body?: string;
  /** The only time limit once connected. */
  signal: AbortSignal;
}

function systemNetwork(): Network {
  const connector = buildConnector({ timeout: 10_000, keepAlive: true, keepAliveInitialDelay: 30_000 });
  return {
    resolve: async (hostname) => (await lookup(hostname, { all: true })).map((entry) => entry.address),
    connect: (options) =>
      new Promise((resolve, reject) =>
        connector(options, (error, socket) => (error ? reject(error) : resolve(socket))),
      ),
  };
}

const errorCode = (error: unknown): string =>
  error instanceof Error && "code" in error ? String(error.code) : "unknown error";

/** Why a connection that had been made gave no whole answer, in words for a person. */
export function whyBroken(error: unknown): string {
  const code = errorCode(error);
  if (["UND_ERR_SOCKET", "UND_ERR_RES_CONTENT_LENGTH_MISMATCH"].includes(code)) return "the connection was closed";
  if (code === "ECONNRESET" || code === "EPIPE") return "the connection was reset";
  if (code === "ETIMEDOUT") return "the connection went dead";
  if (/^(?:Z_|ERR__ERROR_)/.test(code)) return "it could not be decompressed";
  return error instanceof errors.HTTPParserError ? "it was not valid HTTP" : code;
}

/** All outbound HTTP. It resolves a name, checks every address, connects to a checked one, and follows no redirect. */
export class OutboundClient {
  readonly #agent: Agent;

  constructor(
    private readonly allowPrivate: boolean,
    private readonly network: Network = systemNetwork(),
  ) {
    this.#agent = new Agent({
      // An agent may work in silence for far longer than undici's five minutes.
      headersTimeout: 0,
      bodyTimeout: 0,
      connect: (options, done) => {
        this.#connect(options).then(
          (socket) => done(null, socket),
          (error: Error) => done(error, null),
        );
      },
    });
  }

  request(url: URL, request: OutboundRequest): Promise<Dispatcher.ResponseData> {
    const { signal } = request;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      // Undici heeds the signal only once it is connected, and resolving or connecting can hang.
      const giveUp = (): void => reject(signal.reason);
      signal.addEventListener("abort", giveUp, { once: true });
      this.#agent
        .request({ origin: url.origin, path: url.pathname + url.search, ...request })
        .then(resolve, reject)
        .finally(() => signal.removeEventListener("abort", giveUp));
    });
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  async #connect(options: buildConnector.Options): Promise<Socket> {
    const host = withoutBrackets(options.hostname);
    const addresses = isIP(host)
      ? [host]
      : await this.network.resolve(host).catch((error: unknown) => {
          throw new NotConnected("unreachable", `its host name does not resolve (${errorCode(error)})`);
        });
    const reason = addresses.map((address) => whyRefused(address, this.allowPrivate)).find(Boolean);
    if (reason) throw new NotConnected("address_refused", `its URL resolves to ${reason}`);

    let failure = "no address";
    for (const address of addresses) {
      try {
        return await this.network.connect({ ...options, hostname: address });
      } catch (error) {
        failure = error instanceof errors.ConnectTimeoutError ? "it timed out" : errorCode(error);
      }
    }
    throw new NotConnected("unreachable", `the connection failed (${failure})`);
  }
}
