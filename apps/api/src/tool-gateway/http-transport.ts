import { type JSONRPCMessage, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { withDeadline } from "./deadline.ts";
import type { Endpoint } from "./endpoint.ts";
import { type FetchDeps, guardedFetch } from "./guarded-fetch.ts";

const NOTIFICATION_SECS = 5;

type SendOptions = Parameters<StreamableHTTPClientTransport["send"]>[1];

/** The official transport, on the guarded client, and with no request left open once nobody waits for it. */
export class GuardedTransport extends StreamableHTTPClientTransport {
  /** By the id of a request that has no response yet. */
  readonly #open = new Map<unknown, AbortController>();

  constructor({ url, headers }: Endpoint, deps: Omit<FetchDeps, "onServerRequest">) {
    let deliver = (_message: JSONRPCMessage): void => {};
    super(new URL(url), {
      requestInit: { headers },
      fetch: guardedFetch({ ...deps, onServerRequest: (message) => deliver(message as JSONRPCMessage) }),
    });
    deliver = (message) => this.onmessage?.(message);
  }

  /** Called with each response. */
  settle(id: unknown): void {
    this.#open.delete(id);
  }

  override async send(message: JSONRPCMessage, options?: SendOptions): Promise<void> {
    if (!("method" in message && "id" in message)) return this.#notify(message);
    const { id } = message;
    const hangUp = new AbortController();
    const requestSignal = options?.requestSignal ?? hangUp.signal;
    const onRequestStreamEnd = (): void => {
      if (!this.#open.delete(id)) return;
      this.onmessage?.({ jsonrpc: "2.0", id, error: { code: -32000, message: "the stream ended without a result" } });
    };
    this.#open.set(id, hangUp);
    requestSignal.addEventListener("abort", () => this.settle(id), { once: true });
    try {
      await super.send(message, { ...options, requestSignal, onRequestStreamEnd });
    } catch (error) {
      this.settle(id);
      throw error;
    }
  }

  async #notify(message: JSONRPCMessage): Promise<void> {
    try {
      await withDeadline(NOTIFICATION_SECS, undefined, (requestSignal) => super.send(message, { requestSignal }));
    } finally {
      // A legacy server without sessions cannot tell which call is meant, and stops only when its connection goes.
      if ("method" in message && message.method === "notifications/cancelled")
        this.#open.get(message.params?.requestId)?.abort();
    }
  }
}
