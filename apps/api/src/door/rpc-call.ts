import { isRecord } from "@flotilla/protocol";
import type { Json } from "../a2a/model.ts";
import { AppError } from "../errors.ts";
import { readBody } from "../http/body.ts";
import type { Http } from "../http/route.ts";
import { decodeJsonBytes } from "../json/decode.ts";
import { JsonError, JsonOverLimit, parseExact } from "../json/exact-json.ts";

/** A request body with its numbers exact, or why it could not be read. Each door words that in its own way. */
export type RpcCall = { value: Json; text: string } | { fault: AppError; isJson?: true };

export async function readRpcCall(http: Http, limit: number): Promise<RpcCall> {
  // Clients know this text exactly, so the reason stands beside it.
  const invalid = (detail: string): AppError => new AppError("invalid_json", "invalid JSON", { extra: { detail } });
  try {
    const text = decodeJsonBytes(await readBody(http.env.incoming, limit));
    const value = parseExact(text);
    return isRecord(value) ? { value, text } : { fault: invalid("it must be an object"), isJson: true };
  } catch (error) {
    if (error instanceof JsonOverLimit)
      return { fault: new AppError("invalid_json", `invalid JSON: ${error.message}`), isJson: true };
    if (error instanceof JsonError) return { fault: invalid(error.message) };
    if (error instanceof AppError) return { fault: error };
    throw error;
  }
}
