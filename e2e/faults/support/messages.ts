import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import WebSocket from "ws";
import { loopbackServer } from "../../support/fixtures.ts";
import type { Answer, Call, Json } from "../../support/http.ts";
import type { Product } from "../../support/product.ts";

export const DOORS = ["proxy", "standard"] as const;
export const doorPath = (door: (typeof DOORS)[number], id: string): string =>
  door === "proxy" ? `/workspaces/${id}/a2a` : `/a2a/${id}/`;

export const answerTo = (text: string): string => `re: ${text}`;

/** An A2A 0.3 call. The same text makes the same `messageId`. */
export const saying = (text: string, configuration?: object, method = "message/send"): object => ({
  jsonrpc: "2.0",
  id: 1,
  method,
  params: { message: { messageId: text, role: "user", parts: [{ kind: "text", text }] }, configuration },
});

/** What the agent said, in a result that is a message or a completed task. */
export function saidIn(result: Json): string | undefined {
  if (result?.kind === "message") return result.parts[0].text;
  if (result?.status?.state !== "completed") return undefined;
  return (result.artifacts?.[0] ?? result.status.message)?.parts[0].text;
}

/** Like `callerOf`, with more headers and a way to hang up. */
export function clientOf(url: string, token: string, init: { headers?: object; signal?: AbortSignal } = {}): Call {
  return async (method, path, body): Promise<Answer> => {
    const response = await fetch(`${url}${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}`, ...init.headers },
      body: JSON.stringify(body),
      // A signal that outlives many requests would otherwise collect a listener for each.
      signal: init.signal && AbortSignal.any([init.signal]),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
}

/** A loopback server for JSON posts, which answers a probe too. */
export async function jsonServer(onPost: (body: Json, response: ServerResponse) => unknown): Promise<string> {
  const serve = async (request: IncomingMessage, response: ServerResponse): Promise<unknown> => {
    // Closing an idle connection just as a push sets out on it would be a fault of the agent's.
    response.on("finish", () => setImmediate(() => request.socket.setTimeout(0)));
    if (request.method !== "POST") return response.end();
    const body = await json(request).catch(() => undefined);
    return body && onPost(body, response);
  };
  return (await loopbackServer(serve)).url;
}

/** Makes a workspace whose pushes are answered with `answerTo`, once `onArrival` has resolved. */
export async function createPushAgent(admin: Call, onArrival: (text: string) => unknown, extra = {}): Promise<string> {
  const url = await jsonServer(async ({ id, params }, response) => {
    const { text } = params.message.parts[0];
    await onArrival(text);
    const parts = [{ kind: "text", text: answerTo(text) }];
    const result = { kind: "message", role: "agent", messageId: randomUUID(), parts };
    response.setHeader("Content-Type", "application/json").end(JSON.stringify({ jsonrpc: "2.0", id, result }));
  });
  const created = await admin("POST", "/workspaces", { name: "Pushed", external: true, url, ...extra });
  expect(created.status).toBe(201);
  return created.body.id;
}

/** Waits for an inbox's next message. */
export async function nextMessage(agent: Call, id: string, options = {}): Promise<Json> {
  const { body } = await agent("POST", `/workspaces/${id}/inbox/receive`, { wait_secs: 55, ...options });
  expect(body).toHaveProperty("messages");
  return body.messages[0] ?? nextMessage(agent, id, options);
}

export async function replyTo(agent: Call, id: string, { task_id, text }: Json): Promise<void> {
  const { status } = await agent("POST", `/workspaces/${id}/inbox/${task_id}/reply`, { text: answerTo(text) });
  expect(status).toBe(200);
}

export interface Watcher {
  /** The frames of one event so far. */
  frames(event: string): Json[];
  closeCode: Promise<number>;
}

export async function watch(url: string, token: string): Promise<Watcher> {
  const socket = new WebSocket(`${url.replace("http", "ws")}/ws`, { headers: { Authorization: `Bearer ${token}` } });
  const frames: Json[] = [];
  socket.on("message", (data) => frames.push(JSON.parse(String(data)))).on("error", () => {});
  const closeCode = new Promise<number>((resolve) => socket.once("close", resolve));
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return { frames: (event) => frames.filter((frame) => frame.event === event), closeCode };
}

export const eventsOf = async (admin: Call, id: string, type: string): Promise<Json[]> =>
  (await admin("GET", `/events/${id}`)).body.filter((event: Json) => event.event_type === type);

export const isReady = ({ url }: { url: string }): Promise<boolean> => fetch(`${url}/ready`).then(({ ok }) => ok);

export function gate(): { open(): void; opened: Promise<void> } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Makes a request, and resolves once it is the one that is parked on the replica. */
export async function park<T>(replica: Product, request: () => Promise<T>): Promise<{ answer: Promise<T> }> {
  const parked = async (): Promise<number> => {
    const metrics = await fetch(`${replica.url}/metrics`, {
      headers: { Authorization: `Bearer ${replica.adminToken}` },
    });
    const gauges = (await metrics.text()).matchAll(/^flotilla_parked_waits\S* (\d+)$/gm);
    return [...gauges].reduce((sum, [, count]) => sum + Number(count), 0);
  };
  await expect.poll(parked).toBe(0);
  const answer = request();
  await expect.poll(parked).toBe(1);
  return { answer };
}
