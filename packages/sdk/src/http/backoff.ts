import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, UnreachableError } from "../errors.ts";

const FIRST_MS = 200;
const LONGEST_MS = 10_000;
const LONGEST_ASKED_SECS = 3600;

/** The trouble may pass by itself. A paused agent or a full inbox also gives 503 or 429, but will not. */
export function isTransient(error: unknown): boolean {
  if (error instanceof UnreachableError) return true;
  return (
    error instanceof ApiError &&
    ["rate_limited", "throttled", "platform_unavailable", "gateway_error"].includes(error.code)
  );
}

/** What a running agent waits out: also a fault of the server's, or the error page of whatever stands in front of it. */
export const isOutage = (error: unknown): boolean =>
  isTransient(error) || (error instanceof ApiError && (error.status >= 500 || error.code === "not_flotilla"));

/** The server did nothing with the request, so even one that is not idempotent can go again. */
export function wasNotHandled(error: unknown): boolean {
  if (error instanceof UnreachableError) return !error.mayHaveArrived;
  return error instanceof ApiError && (error.code === "rate_limited" || error.code === "throttled");
}

/** Waits before the next try: twice as long each time, spread out so that a fleet does not come back as one. */
export async function backOff(failures: number, error: unknown, signal?: AbortSignal): Promise<void> {
  const ceiling = Math.min(FIRST_MS * 2 ** (failures - 1), LONGEST_MS);
  const asked = error instanceof ApiError ? Math.min(error.retryAfterSecs ?? 0, LONGEST_ASKED_SECS) * 1000 : 0;
  await sleep(asked + ceiling * (0.5 + Math.random() / 2), undefined, { signal }).catch(() => signal?.throwIfAborted());
}
