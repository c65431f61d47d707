import { isRecord } from "@flotilla/protocol";

const TIMEOUT_MS = 30_000;

export interface Connection {
  url: string;
  token: string;
  /** The org that the operator acts in. */
  orgId?: string;
  signal?: AbortSignal;
}

/** The server answered, and refused. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface Client {
  get<T>(path: string): Promise<T>;
  post<T>(path: string, body: unknown): Promise<T>;
  delete<T>(path: string): Promise<T>;
}

/** The public HTTP API. Every failure is an error whose message can be shown as it is. */
export function createClient({ url, token, orgId, signal }: Connection): Client {
  const headers = {
    Authorization: `Bearer ${token}`,
    "Content-Type": "application/json",
    ...(orgId && { "X-Molecule-Org-Id": orgId }),
  };

  async function exchange(method: string, path: string, body: unknown): Promise<{ status: number; text: string }> {
    const request = new AbortController();
    const abort = (): void => request.abort(signal?.reason);
    const timer = setTimeout(() => request.abort(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)), TIMEOUT_MS);
    signal?.addEventListener("abort", abort);
    try {
      signal?.throwIfAborted();
      const init = { method, headers, body: JSON.stringify(body), signal: request.signal };
      // A followed redirect turns a POST into a GET, whose success would be a lie.
      const response = await fetch(`${url}${path}`, { ...init, redirect: "manual" });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      throw new Error(`cannot reach ${url} (${reason(error)}): check that the server runs, and PLATFORM_URL`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  }

  async function send<T>(method: string, path: string, body?: unknown): Promise<T> {
    const { status, text } = await exchange(method, path, body);
    const answer = parseJson(text);
    if (status < 300 && typeof answer === "object" && answer !== null) return answer as T;
    if (isRecord(answer) && typeof answer.error === "string") {
      throw new ApiError(status, `${answer.error} (HTTP ${status})`);
    }
    throw new ApiError(status, `${url} does not answer as a Flotilla server (HTTP ${status}): check PLATFORM_URL`);
  }

  return {
    get: (path) => send("GET", path),
    post: (path, body) => send("POST", path, body),
    delete: (path) => send("DELETE", path),
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function reason(error: unknown): string {
  const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
  return cause?.code ?? cause?.message ?? message;
}
