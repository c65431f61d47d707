import { DatabaseError, isOutage } from "@flotilla/db";
import type { Logger } from "pino";
import { AppError, loggable, throttled } from "../errors.ts";
import { stringifyExact } from "../json/exact-json.ts";

export function jsonText(text: string, status = 200, headers: Record<string, string> = {}): Response {
  return new Response(text, { status, headers: { "Content-Type": "application/json", ...headers } });
}

export const json = (body: unknown, status = 200, headers?: Record<string, string>): Response =>
  jsonText(stringifyExact(body), status, headers);

/** What the caller is told of any failure. The cause of one that is ours goes only to the log. */
export function toAppError(error: unknown, requestId: string, log: Logger): AppError {
  if (error instanceof AppError) return error;
  // A broken foreign key: the org, or a purged task, went while this request was under way.
  if (error instanceof DatabaseError && error.code === "23503")
    return new AppError("not_found", "what this request refers to has just been deleted");
  if (isOutage(error) && error.code === "QUEUE_FULL") return throttled(error.message);
  if (isOutage(error)) {
    log.warn({ request_id: requestId, code: error.code }, "database unavailable");
    return new AppError("platform_unavailable", "the database is unavailable; try again shortly", {
      retryAfterSecs: 1,
    });
  }
  log.error({ request_id: requestId, error: loggable(error) }, "request failed");
  return new AppError("internal_error", "internal error; the server's log has the cause under this request_id");
}

export function errorHeaders(error: AppError): Record<string, string> {
  const { retryAfterSecs } = error.details;
  return {
    ...(retryAfterSecs !== undefined && { "Retry-After": String(retryAfterSecs) }),
    ...(error.code === "unauthenticated" && { "WWW-Authenticate": "Bearer" }),
  };
}

export function errorResponse(error: AppError, requestId: string): Response {
  const body = { error: error.message, ...error.details.extra, code: error.code, request_id: requestId };
  return json(body, error.status, errorHeaders(error));
}
