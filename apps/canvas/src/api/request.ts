import { parseExact } from "./exact-json.ts";
import { orgHeaders } from "./org-scope.ts";

/** A refusal by the server, or with status 0, no answer at all. The message is fit to show. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** The part of the request that was wrong, if the server named one. */
    readonly field?: string,
  ) {
    super(message);
  }
}

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export interface RequestOptions {
  /** JSON, or a form for an upload. */
  body?: unknown;
  headers?: Record<string, string>;
  /** For an answer that holds an agent's own JSON, whose numbers must be shown as written. */
  exact?: boolean;
  /** Null waits for as long as the server does. */
  timeoutMs?: number | null;
}

let onUnauthorized: () => void = () => {};

export function whenUnauthorized(listener: () => void): void {
  onUnauthorized = listener;
}

function parseJson(text: string, exact?: boolean): unknown {
  try {
    return exact ? parseExact(text) : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Calls the API on this origin with the sign-in cookie. */
export async function request<T>(method: Method, path: string, options: RequestOptions = {}): Promise<T> {
  const { body = {}, timeoutMs = 30_000, headers, exact } = options;
  const sendsJson = method !== "GET" && !(body instanceof FormData);
  let response: Response;
  let answer: unknown;
  try {
    response = await fetch(path, {
      method,
      cache: "no-store",
      signal: timeoutMs === null ? null : AbortSignal.timeout(timeoutMs),
      headers: { ...orgHeaders(), ...headers, ...(sendsJson && { "Content-Type": "application/json" }) },
      ...(method !== "GET" && { body: body instanceof FormData ? body : JSON.stringify(body) }),
    });
    answer = parseJson(await response.text(), exact);
  } catch {
    throw new ApiError(0, "The server could not be reached.");
  }
  if (response.ok) return answer as T;
  if (response.status === 401 && path !== "/auth/session") onUnauthorized();
  // The A2A door refuses in JSON-RPC, where the error is an object.
  const { error, field } = (answer ?? {}) as { error?: { message?: unknown }; field?: unknown };
  const reason = error?.message ?? error;
  const message = typeof reason === "string" ? reason : `The server answered ${response.status}.`;
  throw new ApiError(response.status, message, typeof field === "string" ? field : undefined);
}

/** An error's message as a sentence. */
export function reasonOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? "" : ".");
}
