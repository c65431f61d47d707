import { once } from "node:events";
import { Agent as ConnectionPool, request } from "node:http";
import { text } from "node:stream/consumers";
import WebSocket from "ws";
import type { Json } from "../../support/http.ts";
import type { Agent } from "./bulk-agents.ts";

/** Agents that wait on their inboxes as the SDKs do, each on a connection of its own, and some with a socket too. */
export class Crowd {
  /** Both are by agent. */
  readonly messages = new Map<string, Json[]>();
  readonly frames = new Map<string, string[]>();
  /** How long each wait that ended with nothing had lasted. */
  readonly emptyAfterMs: number[] = [];
  readonly #pool = new ConnectionPool({ keepAlive: true, maxFreeSockets: Number.POSITIVE_INFINITY });
  readonly #sockets: WebSocket[] = [];
  #failure: unknown;
  #left = false;

  constructor(private readonly url: string) {}

  /** Waits again whenever a wait ends. */
  park(agent: Agent, waitSecs: number): void {
    const waiting = async (): Promise<void> => {
      while (!this.#left) {
        const began = performance.now();
        const messages = await this.#receive(agent, waitSecs);
        if (messages.length === 0) this.emptyAfterMs.push(performance.now() - began);
        else this.messages.set(agent.id, [...(this.messages.get(agent.id) ?? []), ...messages]);
      }
    };
    waiting().catch((error: unknown) => this.#fail(error));
  }

  async openSocket({ id, token }: Agent): Promise<void> {
    const socket = new WebSocket(`${this.url}/ws`, { headers: { Authorization: `Bearer ${token}` } });
    const frames: string[] = [];
    this.#sockets.push(socket);
    this.frames.set(id, frames);
    socket.on("message", (frame) => frames.push(String(frame)));
    socket.on("error", (error) => this.#fail(error));
    socket.on("close", (code) => this.#fail(new Error(`a socket was closed with ${code}`)));
    await once(socket, "open");
  }

  /** Throws if any wait has been refused or cut, or any socket closed. */
  check(): void {
    if (this.#failure) throw this.#failure;
  }

  leave(): void {
    this.#left = true;
    this.#pool.destroy();
    for (const socket of this.#sockets) socket.terminate();
  }

  #fail(error: unknown): void {
    if (!this.#left) this.#failure ??= error;
  }

  async #receive({ id, token }: Agent, waitSecs: number): Promise<Json[]> {
    const options = { method: "POST", agent: this.#pool, headers: { Authorization: `Bearer ${token}` } };
    const sent = request(`${this.url}/workspaces/${id}/inbox/receive`, options);
    const [response] = await once(sent.end(JSON.stringify({ wait_secs: waitSecs })), "response");
    const body = await text(response);
    if (response.statusCode !== 200) throw new Error(`a wait was answered ${response.statusCode}: ${body}`);
    return JSON.parse(body).messages;
  }
}
