import type { IncomingHttpHeaders } from "node:http";
import { json } from "node:stream/consumers";
import { expect } from "vitest";
import { loopbackServer } from "../support/fixtures.ts";
import { callerOf, createAgent, type Json } from "../support/http.ts";
import type { Product } from "../support/product.ts";

export const CALLER_SPAN = "b7ad6b7169203331";
export const traceparent = (traceId: string, flags = "01"): string => `00-${traceId}-${CALLER_SPAN}-${flags}`;
export const traceIdOf = (header: unknown): string => String(header).split("-")[1] as string;

export interface Member {
  id: string;
  token: string;
}

export const operatorOf = (product: Product): Member => ({ id: "", token: product.adminToken });

export async function post(at: Product, from: Member, path: string, body: object = {}, headers = {}): Promise<Json> {
  const response = await fetch(`${at.url}${path}`, {
    method: "POST",
    headers: { Authorization: `Bearer ${from.token}`, ...headers },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, text, headers: response.headers };
}

export const message = (text: string, fields = {}, method = "message/send"): object => ({
  jsonrpc: "2.0",
  id: 1,
  method,
  params: {
    message: {
      kind: "message",
      messageId: crypto.randomUUID(),
      role: "user",
      parts: [{ kind: "text", text }],
      ...fields,
    },
  },
});

export const inboxAgent = (product: Product): Promise<Member> => createAgent(callerOf(product), "Inbox");

export async function receive(at: Product, agent: Member): Promise<Json> {
  const { messages } = JSON.parse((await post(at, agent, `/workspaces/${agent.id}/inbox/receive`)).text);
  expect(messages).toHaveLength(1);
  return messages[0];
}

export async function reply(at: Product, agent: Member, held: Json, fields: object): Promise<void> {
  expect((await post(at, agent, `/workspaces/${agent.id}/inbox/${held.task_id}/reply`, fields)).status).toBe(200);
}

/** A push agent that runs `work` for each message and then answers, with the status that `work` gives if it gives one. */
export async function pushAgent(
  product: Product,
  work: (headers: IncomingHttpHeaders, self: Member) => Promise<number | undefined> = async () => 200,
): Promise<Member & { heard: IncomingHttpHeaders[] }> {
  const heard: IncomingHttpHeaders[] = [];
  const { url } = await loopbackServer(async (request, response) => {
    // A silent agent is probed for its card.
    if (request.method !== "POST") return void response.end();
    const { id } = (await json(request)) as Json;
    heard.push(request.headers);
    const result = {
      kind: "message",
      role: "agent",
      messageId: "a",
      parts: [{ kind: "text", text: "private answer" }],
    };
    response.writeHead((await work(request.headers, self)) ?? 200, { "Content-Type": "application/json" });
    response.end(JSON.stringify({ jsonrpc: "2.0", id, result }));
  });
  const admin = callerOf(product);
  const { id } = (await admin("POST", "/workspaces", { name: "Push", external: true, url: `${url}/?key=private-url` }))
    .body;
  const self = { id, token: (await admin("POST", `/workspaces/${id}/tokens`)).body.auth_token };
  return { ...self, heard };
}
