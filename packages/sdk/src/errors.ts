/** Anything that this SDK throws on purpose. Its message says what to do, and never holds a token. */
export class FlotillaError extends Error {
  override readonly name: string = "FlotillaError";
}

const SETUP_CODES = ["unauthenticated", "not_flotilla", "gateway_error"];

/** A wrong setup is no fault of the code. Node prints an uncaught error's frames and enumerable fields, so it gets none. */
function keepBrief(error: Error): void {
  error.stack = `${error.name}: ${error.message}`;
  for (const key of Object.keys(error)) Object.defineProperty(error, key, { enumerable: false });
}

/** A setting is missing or wrong. */
export class ConfigError extends FlotillaError {
  override readonly name = "ConfigError";

  constructor(message: string) {
    super(message);
    keepBrief(this);
  }
}

/** A plugin could not be installed or uninstalled. */
export class PluginError extends FlotillaError {
  override readonly name = "PluginError";
}

/** The server gave no answer. */
export class UnreachableError extends FlotillaError {
  override readonly name = "UnreachableError";

  constructor(
    message: string,
    /** False only when the request certainly never left. */
    readonly mayHaveArrived: boolean,
  ) {
    super(message);
    keepBrief(this);
  }
}

/** The server answered, and refused. */
export class ApiError extends FlotillaError {
  override readonly name = "ApiError";

  constructor(
    message: string,
    readonly status: number,
    /** Stable and machine-readable, such as `workspace_not_found`. */
    readonly code: string,
    readonly body: Record<string, unknown> = {},
    readonly retryAfterSecs?: number,
  ) {
    super(message);
    if (SETUP_CODES.includes(code)) keepBrief(this);
  }
}

/** A message was sent, and its task did not complete. */
export class TaskError extends FlotillaError {
  override readonly name = "TaskError";

  constructor(
    message: string,
    readonly taskId: string | undefined,
    readonly state: "failed" | "canceled" | "rejected",
    /** Why the platform ended it, such as `agent_unreachable`. Absent when the agent itself did. */
    readonly code?: string,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
