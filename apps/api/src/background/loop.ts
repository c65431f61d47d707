import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";

/** Runs `work` again and again with a pause between, until `signal` aborts. A failure is logged once per streak. */
export async function loop(
  name: string,
  pauseMs: number,
  signal: AbortSignal,
  log: Logger,
  work: () => Promise<void>,
): Promise<void> {
  let failing = false;
  while (!signal.aborted) {
    try {
      await work();
      if (failing) log.info({ loop: name }, "background work recovered");
      failing = false;
    } catch (error) {
      if (!failing && !signal.aborted) log.warn({ loop: name, error: loggable(error) }, "background work failed");
      failing = true;
    }
    await sleep(pauseMs, undefined, { signal }).catch(() => {});
  }
}
