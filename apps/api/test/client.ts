import { once } from "node:events";
import { expect } from "vitest";
import { WebSocket } from "ws";

/** Calls the API over HTTP with one credential. A string or Buffer body goes as it is, anything else as JSON. */
export class Client {
  constructor(
    readonly base: string,
    readonly token?: string,
    readonly headers: Record<string, string> = {},
  ) {}

  with(headers: Record<string, string>) {
    return new Client(this.base, this.token, { ...this.headers, ...headers });
  }

  /** The same credential against another replica. */
  at(base: string) {
    return new Client(base, this.token, this.headers);
  }

  get allHeaders() {
    return { ...(this.token && { Authorization: `Bearer ${this.token}` }), ...this.headers };
  }

  /** The bare response, for streams and downloads. */
  fetch(method: string, path: string, body?: unknown, signal?: AbortSignal) {
    const asIs =
      body === undefined || typeof body === "string" || body instanceof Uint8Array || body instanceof FormData;
    const headers = { ...(!asIs && { "Content-Type": "application/json" }), ...this.allHeaders };
    return fetch(this.base + path, { method, headers, body: asIs ? body : JSON.stringify(body), signal });
  }

  async send(method: string, path: string, body?: unknown) {
    const response = await this.fetch(method, path, body);
    const text = await response.text();
    const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : text };
  }

  get = (path: string) => this.send("GET", path);
  post = (path: string, body?: unknown) => this.send("POST", path, body);
  put = (path: string, body?: unknown) => this.send("PUT", path, body);
  patch = (path: string, body?: unknown) => this.send("PATCH", path, body);
  delete = (path: string) => this.send("DELETE", path);

  /** Opens `/ws`, and collects its frames. A refused upgrade rejects with an error that has `status`. */
  async socket(path = "/ws") {
    const socket = new WebSocket(this.base.replace(/^http/, "ws") + path, { headers: this.allHeaders });
    const frames = [];
    socket.on("message", (data) => frames.push(JSON.parse(String(data))));
    socket.on("unexpected-response", (request, response) => {
      request.destroy(Object.assign(new Error(`refused with ${response.statusCode}`), { status: response.statusCode }));
    });
    const closed = new Promise<number>((resolve) => socket.once("close", resolve));
    await once(socket, "open");
    socket.on("error", () => {});

    /** Waits for a frame of this event, optionally about one workspace or matching a test. */
    async function next(event: string, about?: string | ((frame) => boolean)) {
      const fits = (frame) => (typeof about === "function" ? about(frame) : !about || frame.workspace_id === about);
      const find = () => frames.find((frame) => frame.event === event && fits(frame));
      await expect.poll(find, { message: `a ${event} frame` }).toBeDefined();
      return find();
    }
    return { socket, frames, closed, next, close: () => socket.close() };
  }
}

/** A `message/send` envelope with one text part. */
export const message = (text: string, extra = {}) => ({
  jsonrpc: "2.0",
  id: "1",
  method: "message/send",
  params: { message: { role: "user", messageId: crypto.randomUUID(), parts: [{ kind: "text", text }], ...extra } },
});
