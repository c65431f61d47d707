import { randomUUID } from "node:crypto";
import { isRecord, isUuid, limits, requestParts } from "@flotilla/protocol";
import { z } from "zod";
import { statedVersion } from "../a2a/headers.ts";
import type { Json } from "../a2a/model.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { type RpcCall, readRpcCall } from "../door/rpc-call.ts";
import type { Http } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { stringifyExact } from "../json/exact-json.ts";

/** Documents the body. `readProxyCall` reads it, since a schema would round big numbers and drop unknown fields. */
export const EnvelopeSchema = z.looseObject({
  jsonrpc: z.literal("2.0").optional().describe("Without it, the envelope is rebuilt with a new id"),
  id: z.union([z.string(), z.number()]).optional(),
  method: z
    .string()
    .describe("`message/send`. Any other, or an `A2A-Version` header, is served as by the standard door"),
  params: z.looseObject({
    message: z.looseObject({
      role: z.enum(["user", "agent", "assistant"]).optional(),
      messageId: z.string().optional(),
      parts: z.array(
        z.looseObject({ kind: z.string().optional(), type: z.string().optional(), text: z.string().optional() }),
      ),
    }),
  }),
});

export interface ProxyMessage {
  request: SendRequest;
  /** The sender's own text, unless it needed mending. */
  text: string;
}

/** A plain `message/send`, or any other call, which is the standard door's. */
export type ProxyCall = ProxyMessage | { standard: RpcCall };

/** Whether it truly answers an inbox row is known only at commit. */
export const looksLikeInboxReply = (request: SendRequest): boolean =>
  isUuid(request.envelope.id) && request.wireMessage.role === "agent";

export async function readProxyCall(http: Http): Promise<ProxyCall> {
  if (statedVersion(http) !== undefined) return { standard: await readRpcCall(http, limits.messageBodyBytes) };
  const call = await readRpcCall(http, limits.jsonBodyBytes);
  if ("fault" in call) throw call.fault;

  const { method, params } = call.value;
  if (typeof method !== "string" || method === "") throw invalidField("method", "is required, such as message/send");
  const value = "jsonrpc" in call.value ? call.value : { jsonrpc: "2.0", id: randomUUID(), method, params };
  const mended = method === "message/send" && mend(params);
  const text = mended || value !== call.value ? stringifyExact(value) : call.text;
  if (method !== "message/send") return { standard: { value, text } };
  const request = new SendRequest(value);
  // A poller that is refused a reply stops for good, so it may reply with nothing.
  if (!looksLikeInboxReply(request)) checkContent(request);
  return { request, text };
}

function checkContent({ envelope, wireMessage }: SendRequest): void {
  const found = requestParts(envelope);
  const own = Array.isArray(wireMessage.parts) ? wireMessage.parts : [];
  for (const [index, part] of (own.length > 0 ? own : found).entries()) {
    const field = `params.message.parts[${index}]`;
    if (!isRecord(part)) throw invalidField(field, "must be an object");
    const isText = (part.kind ?? part.type ?? ("text" in part && "text")) === "text";
    if (isText && typeof part.text !== "string") throw invalidField(`${field}.text`, "must be a string");
  }
  if (found.length === 0) throw invalidField("params.message.parts", "must have at least 1 item");
}

/** Fills in what clients leave out, changes nothing else, and says whether it did. */
function mend(params: unknown): boolean {
  if (!isRecord(params)) throw invalidField("params", "must be an object that holds the message");
  const { message } = params;
  if (message === undefined) return false;
  if (!isRecord(message)) throw invalidField("params.message", "must be an object");

  let mended = false;
  const set = (object: Json, key: string, value: unknown): void => {
    object[key] = value;
    mended = true;
  };
  if ((message.messageId ?? "") === "") set(message, "messageId", randomUUID());
  if ((message.role ?? "") === "") set(message, "role", "user");
  if (message.role === "assistant") set(message, "role", "agent");
  if (message.parts !== undefined && !Array.isArray(message.parts))
    throw invalidField("params.message.parts", "must be an array");
  for (const part of message.parts ?? []) {
    if (isRecord(part) && part.kind === undefined && part.type !== undefined) set(part, "kind", part.type);
  }
  return mended;
}
