import { messageOf } from "../errors.ts";
import { backOff, isOutage } from "../http/backoff.ts";
import { HeldMessage } from "./held-message.ts";
import { type Run, whenAborted } from "./run.ts";
import type { Handler } from "./task.ts";

const MOST_AT_ONCE = 100;

/** Takes messages from the inbox for as long as the run lasts, outlasting any outage of the server. */
export async function pollInbox(run: Run, handler: Handler, leaseSecs: number): Promise<void> {
  const holding = new Map<string, HeldMessage>();
  for (let failures = 0; !run.stopping.aborted; ) {
    if (run.slots.free === 0) {
      const [stopped, forget] = whenAborted(run.stopping);
      await Promise.race([run.slots.changed(), stopped]).finally(forget);
      continue;
    }
    try {
      const limit = Math.min(run.slots.free, MOST_AT_ONCE);
      const { messages, paused } = await run.member.inbox.receive({
        limit,
        leaseSecs,
        signal: run.stopping,
        retrySecs: 0,
      });
      failures = 0;
      for (const message of messages) {
        const id = message.task_id;
        if (holding.get(id)?.takeOver(message)) continue;
        const held = new HeldMessage(run, message);
        holding.set(id, held);
        run.track(held.handle(handler, leaseSecs).then(() => void (holding.get(id) === held && holding.delete(id))));
      }
      if (paused) run.stop("paused");
    } catch (error) {
      if (!isOutage(error)) throw error;
      run.warn(`${messageOf(error)}. Trying again`);
      await backOff(++failures, error, run.stopping);
    }
  }
}
