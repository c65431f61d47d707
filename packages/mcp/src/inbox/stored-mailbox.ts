import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Inbox, InboxMessage } from "@flotilla/sdk";
import { isResultOf, type Mailbox, MOST_LISTED } from "./mailbox.ts";

// Nothing renews a lease between calls, so it must cover a long turn of the model.
const LEASE_SECS = 15 * 60;
// A wait that an older client canceled goes on running, and may lease the message that this one waits for.
const LOOK_AGAIN_SECS = 3;

/** Keeps nothing between calls, so any replica can serve the next one. */
export class StoredMailbox implements Mailbox {
  constructor(private readonly inbox: Inbox) {}

  list(limit: number): Promise<InboxMessage[]> {
    return this.inbox.peek({ limit, includeLeased: true });
  }

  async next(waitSecs: number, signal: AbortSignal): Promise<InboxMessage | undefined> {
    const giveUpAt = Date.now() + waitSecs * 1000;
    const secsLeft = (): number => Math.max((giveUpAt - Date.now()) / 1000, 0);
    do {
      const [oldest] = await this.list(1);
      if (oldest?.lease_id) {
        // The answer matters more than the renewal: a lapsed lease can still be replied on.
        const canceled = await this.inbox.progress(oldest, { leaseSecs: LEASE_SECS }).catch(() => false);
        if (!canceled) return oldest;
      }
      const secs = Math.min(secsLeft(), LOOK_AGAIN_SECS);
      const { messages, paused } = await this.inbox.receive({ waitSecs: secs, leaseSecs: LEASE_SECS, signal });
      if (messages[0]) return messages[0];
      if (paused) await sleep(secs * 1000, undefined, { signal });
    } while (secsLeft() > 0);
    return undefined;
  }

  async held(): Promise<InboxMessage[]> {
    return (await this.list(MOST_LISTED)).filter(({ lease_id }) => lease_id);
  }

  forget(): void {}

  async dismissResult(taskId: string, state: string): Promise<void> {
    for (const message of await this.list(MOST_LISTED))
      if (isResultOf(message, taskId, state)) await this.inbox.ack(message);
  }

  /** Without a count of earlier calls, a question that is asked again cannot be told from a repeat. */
  callKey(): string {
    return randomUUID();
  }
}
