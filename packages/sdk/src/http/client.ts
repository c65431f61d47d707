import { isRecord, secondsUntil } from "@flotilla/protocol";
import { ApiError, FlotillaError, UnreachableError } from "../errors.ts";
import { backOff, isTransient, wasNotHandled } from "./backoff.ts";

const NEVER_LEFT = new Set([
  "ECONNREFUSED",
  "ENOTFOUND",
  "EAI_AGAIN",
  "EHOSTUNREACH",
  "ENETUNREACH",
  "UND_ERR_CONNECT_TIMEOUT",
]);

/** The longest that the server's own rate limit asks a client to wait. */
const RATE_WINDOW_SECS = 60;

export interface Connection {
  url: string;
  token?: string;
  /** The org that the operator acts in. */
  orgId?: string;
  /** For how long a request is tried again after trouble that may pass. Default 30. */
  retrySecs?: number;
  /** What to do about a refused token, which is added to the message of a 401. */
  tokenAdvice?: string;
  /** Sent with every request. */
  headers?: RequestOptions["headers"];
}

export interface RequestOptions {
  body?: unknown;
  query?: Record<string, string | number | boolean | undefined>;
  headers?: Record<string, string | undefined>;
  signal?: AbortSignal;
  /** For one try, until the whole answer is in. Default 30. */
  timeoutSecs?: number;
  /** It is harmless twice, so it goes again even when it may have arrived. True of every GET and PUT. */
  idempotent?: boolean;
  /** A longer answer is refused, and not read to its end. */
  maxBytes?: number;
  retrySecs?: number;
}

export interface HttpAnswer {
  status: number;
  headers: Headers;
  bytes: Buffer;
}

/** The public HTTP API, with retries that never repeat what must happen once. */
export class HttpClient {
  readonly url: string;
  // Private, so that printing a client does not print its token.
  #token: string | undefined;
  readonly #orgId: string | undefined;
  readonly #retrySecs: number;
  readonly #tokenAdvice: string | undefined;
  readonly #headers: RequestOptions["headers"];

  constructor({ url, token, orgId, retrySecs = 30, tokenAdvice, headers }: Connection) {
    this.url = url;
    this.#token = token;
    this.#orgId = orgId;
    this.#retrySecs = retrySecs;
    this.#tokenAdvice = tokenAdvice;
    this.#headers = headers;
  }

  get hasToken(): boolean {
    return this.#token !== undefined;
  }

  /** @internal */
  holdsToken(text: string): boolean {
    return this.#token !== undefined && text.includes(this.#token);
  }

  useToken(token: string | undefined): void {
    this.#token = token;
  }

  /** Calls any route, and gives its JSON. */
  async request<T>(method: string, path: string, options: RequestOptions = {}): Promise<T> {
    return this.json(await this.exchange(method, path, options));
  }

  json<T>(answer: HttpAnswer): T {
    const value = parseJson(answer.bytes);
    if (typeof value !== "object") throw this.#notFlotilla(answer.status);
    return value as T;
  }

  /** Like `request`, for an answer whose headers or bytes matter. */
  async exchange(method: string, path: string, options: RequestOptions = {}): Promise<HttpAnswer> {
    const { signal, idempotent = method === "GET" || method === "PUT", retrySecs = this.#retrySecs } = options;
    let giveUpAt: number | undefined;
    for (let failures = 1; ; failures++) {
      try {
        return await this.#once(method, path, options);
      } catch (error) {
        giveUpAt ??= Date.now() + retrySecs * 1000;
        if (!(idempotent ? isTransient(error) : wasNotHandled(error)) || Date.now() >= giveUpAt) throw error;
        if (error instanceof ApiError && (error.retryAfterSecs ?? 0) > Math.max(retrySecs, RATE_WINDOW_SECS))
          throw error;
        await backOff(failures, error, signal);
      }
    }
  }

  /** One try, with the body left unread: for a stream. */
  async open(method: string, path: string, options: RequestOptions): Promise<Response> {
    const { body, query = {}, headers, signal, maxBytes } = options;
    const search = new URLSearchParams(
      Object.entries(query).flatMap(([name, value]) =>
        value === undefined ? [] : [[name, String(value)] as [string, string]],
      ),
    );
    const isRaw = body instanceof FormData || body instanceof Uint8Array;
    const all = {
      ...this.#headers,
      Authorization: this.#token && `Bearer ${this.#token}`,
      "X-Molecule-Org-Id": this.#orgId,
      "Content-Type": isRaw ? undefined : "application/json",
      ...headers,
    };
    const init: RequestInit = {
      method,
      headers: Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined),
      body: isRaw ? body : JSON.stringify(body),
      signal,
      // A followed redirect turns a POST into a GET, whose success would be a lie.
      redirect: "manual",
    };
    const response = await this.#reaching(signal, () =>
      fetch(`${this.url}${path}${search.size > 0 ? `?${search}` : ""}`, init),
    );
    if (response.ok) return response;
    throw this.#refusal(response, await this.#read(response, signal, maxBytes));
  }

  async #once(method: string, path: string, options: RequestOptions): Promise<HttpAnswer> {
    const { signal, timeoutSecs = 30 } = options;
    signal?.throwIfAborted();
    // Not `AbortSignal.any`, which on Node 20 leaks for as long as the longer-lived signal does.
    const attempt = new AbortController();
    const cancel = (): void => attempt.abort(signal?.reason);
    const timer = setTimeout(
      () => attempt.abort(this.#unreachable(`no answer in ${timeoutSecs} s`, true)),
      timeoutSecs * 1000,
    );
    signal?.addEventListener("abort", cancel);
    try {
      const response = await this.open(method, path, { ...options, signal: attempt.signal });
      const bytes = await this.#read(response, attempt.signal, options.maxBytes);
      return { status: response.status, headers: response.headers, bytes };
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    }
  }

  async #read(response: Response, signal: AbortSignal | undefined, maxBytes: number | undefined): Promise<Buffer> {
    if (maxBytes === undefined) return Buffer.from(await this.#reaching(signal, () => response.arrayBuffer()));
    const chunks: Uint8Array[] = [];
    let size = 0;
    await this.#reaching(signal, async () => {
      for await (const chunk of response.body ?? []) {
        size += chunk.length;
        if (size > maxBytes) break;
        chunks.push(chunk);
      }
    });
    if (size > maxBytes) throw new FlotillaError(`the answer is larger than ${maxBytes} bytes`);
    return Buffer.concat(chunks);
  }

  async #reaching<T>(signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      signal?.throwIfAborted();
      const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
      throw this.#unreachable(cause?.code ?? cause?.message ?? message, !NEVER_LEFT.has(cause?.code ?? ""));
    }
  }

  #unreachable(reason: string, mayHaveArrived: boolean): UnreachableError {
    return new UnreachableError(
      `cannot reach ${this.url} (${reason}): check that the server runs, and PLATFORM_URL`,
      mayHaveArrived,
    );
  }

  #notFlotilla(status: number): ApiError {
    const code = gatewayCode(status) ?? "not_flotilla";
    return new ApiError(
      `${this.url} does not answer as a Flotilla server (HTTP ${status}): check PLATFORM_URL`,
      status,
      code,
    );
  }

  #refusal({ status, headers }: Response, bytes: Buffer): ApiError {
    const body = parseJson(bytes);
    const retryAfter = secondsUntil(headers.get("retry-after") ?? "");
    if (!isRecord(body)) return Object.assign(this.#notFlotilla(status), { retryAfterSecs: retryAfter });
    const { error, code, message } = body;
    const advice = status === 401 && this.#tokenAdvice ? `: ${this.#tokenAdvice}` : "";
    if (isRecord(error))
      return new ApiError(`${error.message}${advice}`, status, rpcReason(error) ?? "rpc_error", body, retryAfter);
    const fallback = gatewayCode(status) ?? String(body.status ?? "error");
    return new ApiError(
      String(error ?? message ?? body.status ?? `HTTP ${status}`) + advice,
      status,
      String(code ?? fallback),
      body,
      retryAfter,
    );
  }
}

/** The platform's own code in a JSON-RPC error. */
export function rpcReason({ data }: Record<string, unknown>): string | undefined {
  const info = Array.isArray(data) ? data.find(isRecord) : undefined;
  return typeof info?.reason === "string" ? info.reason.toLowerCase() : undefined;
}

/** A proxy in front answers like this when it throttles, or while the server behind it restarts. */
const gatewayCode = (status: number): string | undefined =>
  status === 429 ? "rate_limited" : [502, 503, 504].includes(status) ? "gateway_error" : undefined;

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}
