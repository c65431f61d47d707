import type { IncomingMessage } from "node:http";
import { formatBytes, limits } from "@flotilla/protocol";
import type { z } from "zod";
import { AppError } from "../errors.ts";
import { decodeJsonBytes } from "../json/decode.ts";
import { JsonError, parseExact, parseJson } from "../json/exact-json.ts";
import type { Http } from "./route.ts";
import { validate } from "./validate.ts";

export const bodyTooLarge = (limit: number): AppError =>
  new AppError("too_large", `the request body is over the limit of ${formatBytes(limit)}`);

export const bodyCutShort = (): AppError => new AppError("invalid_request", "the request body was cut short");

/** Reads the body, and stops as soon as it is known to be too large. */
export function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  if (Number(request.headers["content-length"]) > limit) return Promise.reject(bodyTooLarge(limit));
  if (request.destroyed) return Promise.reject(bodyCutShort());
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const collect = (chunk: Buffer): void => {
      size += chunk.length;
      chunks.push(chunk);
      if (size <= limit) return;
      request.off("data", collect);
      reject(bodyTooLarge(limit));
    };
    request.on("data", collect);
    request.once("end", () => resolve(Buffer.concat(chunks)));
    request.once("error", () => reject(bodyCutShort()));
  });
}

/** The body as JSON, whatever its `Content-Type` says. An empty one reads as `{}`. */
export function parseBody(bytes: Buffer, parse: (text: string) => unknown): unknown {
  try {
    const text = decodeJsonBytes(bytes);
    return text.trim() === "" ? {} : parse(text);
  } catch (error) {
    if (error instanceof JsonError) throw new AppError("invalid_json", `invalid JSON: ${error.message}`);
    throw error;
  }
}

/** Reads a body in which the `exact` fields carry users' own JSON, whose big numbers must keep their digits. */
export async function readExactBody<Body extends object>(
  http: Http,
  schema: z.ZodType<Body>,
  exact: readonly (keyof Body & string)[],
  limit: number = limits.jsonBodyBytes,
): Promise<Body> {
  const bytes = await readBody(http.env.incoming, limit);
  const body = validate(schema, parseBody(bytes, parseJson));
  if (exact.every((field) => body[field] === undefined)) return body;
  const sent = parseBody(bytes, parseExact) as Body;
  for (const field of exact) body[field] = sent[field];
  return body;
}
