import type { IncomingMessage } from "node:http";
import { formatBytes, limits } from "@flotilla/protocol";
import type { z } from "zod";
import { AppError } from "../errors.ts";
import { decodeJsonBytes } from "../json/decode.ts";
import { JsonError, parseExact, parseJson } from "../json/exact-json.ts";
import { claimOf } from "../shares/claim.ts";
import { SMALL_BYTES, weigh } from "../shares/weigh.ts";
import type { Http } from "./route.ts";
import { validate } from "./validate.ts";

export const bodyTooLarge = (limit: number): AppError =>
  new AppError("too_large", `the request body is over the limit of ${formatBytes(limit)}`);

export const bodyCutShort = (): AppError => new AppError("invalid_request", "the request body was cut short");

/** Reads a JSON body, and stops as soon as it is known to be too large, or more than its org has room for. */
export function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const claim = claimOf(request);
    const expect = (bytes: number): void => {
      if (bytes > limit) throw bodyTooLarge(limit);
      claim?.growTo(bytes);
    };
    expect(Number(request.headers["content-length"] ?? 0));
    if (request.destroyed) throw bodyCutShort();

    const chunks: Buffer[] = [];
    let size = 0;
    // A request may go on to wait for half an hour, and its listeners would keep the body in memory.
    const stop = (): Buffer[] => {
      request.off("data", collect).off("end", finish).off("error", cutShort);
      return chunks.splice(0);
    };
    const fail = (error: unknown): void => {
      stop();
      reject(error);
    };
    const cutShort = (): void => fail(bodyCutShort());
    const collect = (chunk: Buffer): void => {
      size += chunk.length;
      chunks.push(chunk);
      try {
        expect(size);
      } catch (error) {
        fail(error);
      }
    };
    const finish = (): void => {
      const body = Buffer.concat(stop());
      try {
        if (size > SMALL_BYTES) claim?.growTo(weigh(body));
        resolve(body);
      } catch (error) {
        fail(error);
      }
    };
    request.on("data", collect).on("end", finish).on("error", cutShort);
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
