import { lookup } from "node:dns/promises";
import { isIP, type Socket } from "node:net";
import { Agent, buildConnector, type Dispatcher } from "undici";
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
  method: "GET" | "POST";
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

export const errorCode = (error: unknown): string =>
  error instanceof Error && "code" in error ? String(error.code) : "unknown error";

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
        failure = errorCode(error);
      }
    }
    throw new NotConnected("unreachable", `the connection failed (${failure})`);
  }
}
