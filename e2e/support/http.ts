import type { Product } from "./product.ts";

// biome-ignore lint/suspicious/noExplicitAny: tests assert on the shape of what comes back
export type Json = any;

export interface Answer {
  status: number;
  headers: Headers;
  body: Json;
}

export type Call = (method: string, path: string, body?: unknown) => Promise<Answer>;

/** Calls the product's API with a token, which is the operator's unless given. */
export function callerOf(product: Pick<Product, "url" | "adminToken">, token: string = product.adminToken): Call {
  return async (method, path, body) => {
    const response = await fetch(`${product.url}${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
}

/** Makes a remote workspace that polls, and returns its id and token. */
export async function createAgent(
  admin: Call,
  name: string,
  extra: object = {},
): Promise<{ id: string; token: string }> {
  const { status, body } = await admin("POST", "/workspaces", { name, external: true, ...extra });
  if (status !== 201) throw new Error(`creating ${name} answered ${status}: ${JSON.stringify(body)}`);
  return { id: body.id, token: body.connection.auth_token };
}

export const textMessage = (text: string): object => ({
  jsonrpc: "2.0",
  id: 1,
  method: "message/send",
  params: { message: { role: "user", parts: [{ kind: "text", text }] } },
});
