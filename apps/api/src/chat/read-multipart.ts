import type { EventEmitter } from "node:events";
import type { IncomingMessage } from "node:http";
import { Busboy, type BusboyHeaders, type BusboyInstance } from "@fastify/busboy";
import { formatBytes, limits } from "@flotilla/protocol";
import { AppError } from "../errors.ts";
import { bodyCutShort, bodyTooLarge } from "../http/body.ts";
import { claimOf } from "../shares/claim.ts";

// The limit is on the files, so their headers and boundaries get some room beside it.
const FRAMING_BYTES = 256 * 1024;

export interface ReceivedFile {
  filename: string;
  /** Absent when the part has no `Content-Type`. */
  mimeType: string | undefined;
  content: Buffer;
}

/** The least that the files of a request come to, by its `Content-Length`. It refuses one that is too large. */
export function declaredFileBytes(request: IncomingMessage): number {
  const bytes = Math.max(Number(request.headers["content-length"] ?? 0) - FRAMING_BYTES, 0);
  if (bytes > limits.uploadRequestBytes) throw bodyTooLarge(limits.uploadRequestBytes);
  return bytes;
}

/** The files of one multipart field, in order. It stops reading at the first limit that is passed. */
export function readMultipart(request: IncomingMessage, field: string): Promise<ReceivedFile[]> {
  const malformed = new AppError(
    "invalid_request",
    `the body must be multipart/form-data with files in the field "${field}"`,
  );
  return new Promise((resolve, reject) => {
    const requestLimit = limits.uploadRequestBytes + FRAMING_BYTES;
    const claim = claimOf(request);
    claim?.growTo(declaredFileBytes(request));
    if (request.destroyed) throw bodyCutShort();
    const parser = openParser(request, malformed);
    const declaresType = watchPartTypes(parser);
    const parts: { filename: string; mimeType: string | undefined; chunks: Buffer[] }[] = [];
    const fail = (error: unknown): void => {
      request.unpipe(parser);
      for (const { chunks } of parts) chunks.length = 0;
      reject(error);
    };

    let received = 0;
    let fileBytes = 0;
    request.on("data", (chunk: Buffer) => {
      received += chunk.length;
      if (received > requestLimit) fail(bodyTooLarge(limits.uploadRequestBytes));
    });
    parser.on("file", (name, stream, filename = "", _encoding, mimeType) => {
      const chunks: Buffer[] = [];
      stream.on("error", () => fail(malformed));
      if (name !== field) return void stream.resume();
      parts.push({ filename, mimeType: declaresType() ? mimeType : undefined, chunks });
      stream.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        fileBytes += chunk.length;
        try {
          if (fileBytes > limits.uploadRequestBytes) throw bodyTooLarge(limits.uploadRequestBytes);
          claim?.growTo(fileBytes);
        } catch (error) {
          fail(error);
        }
      });
      stream.on("limit", () =>
        fail(new AppError("too_large", `a file is over the limit of ${formatBytes(limits.uploadFileBytes)}`)),
      );
    });
    parser.on("filesLimit", () => fail(new AppError("too_large", `a request can hold ${limits.uploadFiles} files`)));
    parser.on("error", () => fail(malformed));
    request.on("error", () => fail(bodyCutShort()));
    parser.on("finish", () => {
      if (parts.length === 0) return fail(malformed);
      resolve(parts.map(({ chunks, ...part }) => ({ ...part, content: Buffer.concat(chunks.splice(0)) })));
    });
    request.pipe(parser);
  });
}

/** Busboy reports a part with no type as text/plain. Only its inner parser shows whether the current one had any. */
function watchPartTypes(parser: BusboyInstance): () => boolean {
  let declared = false;
  const inner = (parser as unknown as { _parser: { parser?: EventEmitter } })._parser.parser;
  inner?.prependListener("part", (part: EventEmitter) =>
    part.once("header", (headers: Record<string, string[]>) => {
      declared = "content-type" in headers;
    }),
  );
  return () => declared;
}

function openParser(request: IncomingMessage, malformed: AppError): BusboyInstance {
  try {
    return new Busboy({
      headers: request.headers as BusboyHeaders,
      limits: { fileSize: limits.uploadFileBytes, files: limits.uploadFiles },
    });
  } catch {
    throw malformed;
  }
}
