import { EventEmitter, once } from "node:events";
import { type ClientRequest, get, type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import type { Product } from "../../support/product.ts";

export interface Outcome {
  /** 0 when the connection broke first. */
  status: number;
  text: string;
  retryAfter?: string;
}

export interface Sending {
  method?: string;
  headers?: Record<string, string | number>;
  /** Without one, the request stays open after its headers. */
  body?: string | Buffer;
}

export const times = <T>(count: number, make: (n: number) => T): T[] =>
  Array.from({ length: count }, (_, n) => make(n));

/** Many requests with one token, each on a connection of its own. Those that are still open end with the test. */
export class Crowd {
  /** In the order in which they came. */
  readonly outcomes: Outcome[] = [];
  readonly #requests: ClientRequest[] = [];
  readonly #changes = new EventEmitter();

  constructor(
    private readonly product: Product,
    private readonly token: string,
  ) {
    onTestFinished(() => this.hangUp());
  }

  send(path: string, sending: Sending): ClientRequest {
    const outgoing = this.#open(path, sending);
    once(outgoing, "response")
      .then(([response]) => readOutcome(response))
      .catch((error: Error) => ({ status: 0, text: error.message }))
      .then((outcome) => this.#changes.emit("change", this.outcomes.push(outcome)));
    return outgoing;
  }

  /** Sends many, and no faster than the server accepts connections. */
  async sendMany(count: number, path: string, sending: Sending): Promise<void> {
    for (let left = count; left > 0; left -= 500) {
      times(Math.min(left, 500), () => this.send(path, sending));
      // Connections are accepted in order.
      await once(get(`${this.product.url}/health`, { agent: false }), "response").then(([answer]) => text(answer));
    }
  }

  /** Resolves when the answer has begun, and reads no more of it. */
  async stall(path: string): Promise<IncomingMessage> {
    const [response] = await once(this.#open(path, { method: "GET", body: "" }), "response");
    return response.on("error", () => {});
  }

  /** Waits until that many have been answered. */
  async answered(count: number): Promise<Outcome[]> {
    while (this.outcomes.length < count) await once(this.#changes, "change");
    return [...this.outcomes];
  }

  hangUp(): void {
    for (const outgoing of this.#requests.splice(0)) outgoing.destroy();
  }

  #open(path: string, { method = "POST", headers, body }: Sending): ClientRequest {
    const all = { Authorization: `Bearer ${this.token}`, Connection: "keep-alive", ...headers };
    const outgoing = request(this.product.url + path, { method, headers: all, agent: false }).on("error", () => {});
    this.#requests.push(outgoing);
    if (body === undefined) outgoing.flushHeaders();
    else outgoing.end(body);
    return outgoing;
  }
}

export const readOutcome = async (response: IncomingMessage): Promise<Outcome> => ({
  status: response.statusCode ?? 0,
  text: await text(response),
  retryAfter: response.headers["retry-after"],
});

/** How many had each status. */
export function tally(outcomes: Outcome[]): Record<number, number> {
  const counts: Record<number, number> = {};
  for (const { status } of outcomes) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

/** Each is a 503 that names the budget and says when to come back. */
export function expectThrottled(outcomes: Outcome[], budget: string): void {
  expect(outcomes.length).toBeGreaterThan(0);
  for (const outcome of outcomes)
    expect(outcome).toEqual({ status: 503, retryAfter: "1", text: expect.stringContaining(budget) });
}
