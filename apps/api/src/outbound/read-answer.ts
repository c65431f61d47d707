import { pipeline, type Readable, type Transform } from "node:stream";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import type { Dispatcher } from "undici";
import { type AnswerRoom, SMALL_ANSWER_BYTES } from "../shares/answers.ts";
import { weigh } from "../shares/weigh.ts";

export class AnswerTooLarge extends Error {}

const decompressors: Record<string, () => Transform> = {
  gzip: createUnzip,
  "x-gzip": createUnzip,
  deflate: createUnzip,
  br: createBrotliDecompress,
};

export function answerHeader(answer: Dispatcher.ResponseData, name: string): string | undefined {
  const value = answer.headers[name];
  return Array.isArray(value) ? value[0] : value;
}

/** A header that is a list, which may come as several lines. */
export function answerList(answer: Dispatcher.ResponseData, name: string): string | undefined {
  return [answer.headers[name] ?? []].flat().join(", ") || undefined;
}

/** The body without its `Content-Encoding`, which some servers apply unasked. */
export function plainBody(answer: Dispatcher.ResponseData): Readable {
  const encoding = answerHeader(answer, "content-encoding")?.trim().toLowerCase() ?? "";
  const decompress = Object.hasOwn(decompressors, encoding) ? decompressors[encoding] : undefined;
  // Errors reach whoever reads the last stream.
  return decompress ? pipeline(answer.body, decompress(), () => {}) : answer.body;
}

/** Reads a whole answer. The limit applies after decompression, and reading stops at it. It waits for `room`. */
export async function readAnswer(answer: Dispatcher.ResponseData, limit: number, room?: AnswerRoom): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of plainBody(answer)) {
    size += chunk.length;
    if (size > limit) throw new AnswerTooLarge();
    chunks.push(chunk);
    if (size > SMALL_ANSWER_BYTES) await room?.growTo(size);
  }
  const body = Buffer.concat(chunks.splice(0));
  if (size > SMALL_ANSWER_BYTES) await room?.growTo(weigh(body));
  return body;
}

/** Lets go of an answer whose body is of no interest. */
export function discardAnswer(answer: Dispatcher.ResponseData): void {
  answer.body.on("error", () => {}).destroy();
}
