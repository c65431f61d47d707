const statusByCode = {
  invalid_json: 400,
  invalid_request: 400,
  too_many_hops: 400,
  unauthenticated: 401,
  budget_exceeded: 402,
  forbidden: 403,
  not_found: 404,
  org_not_found: 404,
  workspace_not_found: 404,
  task_not_found: 404,
  conflict: 409,
  canceled: 409,
  lease_lost: 409,
  task_closed: 409,
  task_not_cancelable: 409,
  cursor_gone: 410,
  workspace_removed: 410,
  missing_env: 412,
  too_large: 413,
  unsupported_media_type: 415,
  invalid_plugin: 422,
  hash_mismatch: 422,
  unpinned_source: 422,
  limit_reached: 429,
  ping_budget_exceeded: 429,
  rate_limited: 429,
  internal_error: 500,
  secret_unreadable: 500,
  agent_error: 502,
  agent_address_refused: 502,
  agent_unreachable: 502,
  agent_broke_off: 502,
  source_failed: 502,
  agent_busy: 503,
  agent_unavailable: 503,
  platform_unavailable: 503,
  throttled: 503,
  agent_timeout: 504,
  source_timeout: 504,
} as const;

export type ErrorCode = keyof typeof statusByCode;

interface ErrorDetails {
  /** More keys for the JSON body. */
  extra?: Record<string, unknown>;
  retryAfterSecs?: number;
  /** For the one case where the status is not ours to choose: an agent's own. */
  status?: number;
}

/** A refusal that the caller is meant to read. Its message must never quote a secret. */
export class AppError extends Error {
  override readonly name = "AppError";
  readonly status: number;

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
    this.status = details.status ?? statusByCode[code];
  }
}

/** No room just now. It is a 503, which asks the client to come back: some agents stop for good on any 4xx. */
export const throttled = (message: string): AppError =>
  new AppError("throttled", `${message}; try again shortly`, { retryAfterSecs: 1 });

export const isThrottled = (error: unknown): boolean => error instanceof AppError && error.code === "throttled";

export const workspaceNotFound = (): AppError => new AppError("workspace_not_found", "workspace not found");

/** The part of an error that may be logged. Properties that a library attached can hold requests, so they stay out. */
export function loggable(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { type: typeof error };
  return {
    type: error.name,
    code: "code" in error ? error.code : undefined,
    message: error.message,
    stack: error.stack,
  };
}
