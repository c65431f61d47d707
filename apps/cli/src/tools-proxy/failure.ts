import type { OutgoingHttpHeaders, ServerResponse } from "node:http";

/** An error answer, the upstream's or our own. Its body is for the client alone, and never for a log. */
export class ApiFailure extends Error {
  constructor(
    readonly status: number,
    readonly body: string | Buffer,
    readonly headers: OutgoingHttpHeaders = { "content-type": "application/json" },
  ) {
    super(`HTTP ${status}`);
  }

  send(response: ServerResponse): void {
    response.writeHead(this.status, this.headers).end(this.body);
  }
}

/** In the API's own envelope, so that clients show the message. */
export const failure = (status: number, type: string, message: string): ApiFailure =>
  new ApiFailure(
    status,
    JSON.stringify({ type: "error", error: { type, message: `flotilla tools proxy: ${message}` } }),
  );

/** Names only an unexpected error's code or class, since its message could quote a body. */
export function asFailure(error: unknown): ApiFailure {
  if (error instanceof ApiFailure) return error;
  const { code, name } = error as NodeJS.ErrnoException;
  return failure(502, "api_error", `the exchange with the upstream failed (${code ?? name})`);
}
