import { setTimeout as sleep } from "node:timers/promises";
import { ApiError } from "../platform/client.ts";

const BACKOFF_MS = 3000;

export interface Scheduler {
  repeat(step: () => Promise<void>, everyMs: number, firstAfterMs?: number): void;
  /** Resolves when every loop has ended, which they do once the signal aborts. */
  finished(): Promise<unknown>;
}

/** Runs the agents' loops. A failed step is tried again later, unless the agent has lost its token. */
export function createScheduler(signal: AbortSignal, onError: (error: unknown) => void): Scheduler {
  const loops: Promise<void>[] = [];
  const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => {});

  async function loop(step: () => Promise<void>, everyMs: number, firstAfterMs: number): Promise<void> {
    await pause(firstAfterMs);
    while (!signal.aborted) {
      try {
        await step();
        await pause(everyMs);
      } catch (error) {
        // A visitor may delete an agent or revoke its token.
        if (signal.aborted || (error instanceof ApiError && error.status === 401)) return;
        onError(error);
        await pause(Math.max(everyMs, BACKOFF_MS));
      }
    }
  }

  return {
    repeat: (step, everyMs, firstAfterMs = 0) => void loops.push(loop(step, everyMs, firstAfterMs)),
    finished: () => Promise.all(loops),
  };
}
