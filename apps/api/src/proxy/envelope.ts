import { randomUUID } from "node:crypto";
import { isRecord, limits } from "@flotilla/protocol";
import { z } from "zod";
import { AppError } from "../errors.ts";
import { readBody } from "../http/body.ts";
import type { Http } from "../http/route.ts";
import { decodeJsonBytes } from "../json/decode.ts";
import { JsonError, JsonOverLimit, parseExact, stringifyExact } from "../json/exact-json.ts";

/** Documents the body. `readEnvelope` reads it, since a schema would round big numbers and drop unknown fields. */
export const EnvelopeSchema = z.looseObject({
  jsonrpc: z.literal("2.0").optional().describe("Without it, the envelope is rebuilt with a new id"),
  id: z.union([z.string(), z.number()]).optional(),
  method: z.string().describe("`message/send`"),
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

export interface Envelope {
  value: Record<string, unknown>;
  /** The sender's own text, unless it needed mending. */
  text: string;
  method: string;
  params: Record<string, unknown>;
  message: Record<string, unknown>;
}

const invalid = (field: string, problem: string): AppError =>
  new AppError("invalid_request", `${field} ${problem}`, { extra: { field } });

export async function readEnvelope(http: Http): Promise<Envelope> {
  const bytes = await readBody(http.env.incoming, limits.jsonBodyBytes);
  try {
    const text = decodeJsonBytes(bytes);
    const sent = parseExact(text);
    if (!isRecord(sent)) throw new JsonError("it must be an object");
    return normalise(sent, text);
  } catch (error) {
    if (error instanceof JsonOverLimit) throw new AppError("invalid_json", `invalid JSON: ${error.message}`);
    // Clients know this text exactly, so the reason stands beside it.
    if (error instanceof JsonError)
      throw new AppError("invalid_json", "invalid JSON", { extra: { detail: error.message } });
    throw error;
  }
}

/** Fills in what clients leave out, and changes nothing else. */
function normalise(sent: Record<string, unknown>, sentText: string): Envelope {
  const { method, params } = sent;
  if (typeof method !== "string" || method === "" || method.length > 255)
    throw invalid("method", "is required, such as message/send");
  if (method === "message/send" && !isRecord(params))
    throw invalid("params", "must be an object that holds the message");
  const value = "jsonrpc" in sent ? sent : { jsonrpc: "2.0", id: randomUUID(), method, params };
  const found = isRecord(params) ? params : {};
  if (found.message !== undefined && !isRecord(found.message)) throw invalid("params.message", "must be an object");
  const mended = isRecord(found.message) && mendMessage(found.message);
  const text = mended || value !== sent ? stringifyExact(value) : sentText;
  return { value, text, method, params: found, message: found.message ?? {} };
}

function mendMessage(message: Record<string, unknown>): boolean {
  let mended = false;
  const set = (object: Record<string, unknown>, key: string, value: unknown): void => {
    object[key] = value;
    mended = true;
  };
  if ((message.messageId ?? "") === "") set(message, "messageId", randomUUID());
  if ((message.role ?? "") === "") set(message, "role", "user");
  if (message.role === "assistant") set(message, "role", "agent");
  if (message.parts !== undefined && !Array.isArray(message.parts))
    throw invalid("params.message.parts", "must be an array");
  for (const part of message.parts ?? []) {
    if (isRecord(part) && part.kind === undefined && part.type !== undefined) set(part, "kind", part.type);
  }
  return mended;
}
