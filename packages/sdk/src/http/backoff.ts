import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, UnreachableError } from "../errors.ts";

const FIRST_MS = 200;
const LONGEST_MS = 10_000;

/** The trouble may pass by itself. A paused agent or a full inbox also gives 503 or 429, but will not. */
export function isTransient(error: unknown): boolean {
  if (error instanceof UnreachableError) return true;
  return (
    error instanceof ApiError &&
    ["rate_limited", "throttled", "platform_unavailable", "gateway_error"].includes(error.code)
  );
}

/** The server did nothing with the request, so even one that is not idempotent can go again. */
export function wasNotHandled(error: unknown): boolean {
  if (error instanceof UnreachableError) return !error.mayHaveArrived;
  return error instanceof ApiError && (error.code === "rate_limited" || error.code === "throttled");
}

/** Waits before the next try: twice as long each time, spread out so that a fleet does not come back as one. */
export function backOff(failures: number, error: unknown, signal?: AbortSignal): Promise<void> {
  const ceiling = Math.min(FIRST_MS * 2 ** (failures - 1), LONGEST_MS);
  const asked = error instanceof ApiError ? (error.retryAfterSecs ?? 0) * 1000 : 0;
  return sleep(asked + ceiling * (0.5 + Math.random() / 2), undefined, { signal });
}
