import type { EventPayloads, MessageKind } from "@flotilla/protocol";

export const QUIET_MS = 60_000;
const MOST_PAIRS = 2000;

export type TaskChange = EventPayloads["TASK_STATE"];

/** The messages from one sender to one receiver since they were last quiet for a minute. */
export interface Pair {
  /** Null for a person or a client outside the fleet. */
  source: string | null;
  target: string;
  kind: MessageKind;
  count: number;
  /** Failures since the last message that ended well. */
  failed: number;
  /** The tasks that have not ended, which tells a new message from news of an old one. */
  open: Set<string>;
  queued: Set<string>;
  lastAt: number;
}

/** Who is talking to whom. It changes in place, since hundreds of frames a second pass through it. */
export class Traffic {
  /** The longest quiet first. */
  readonly #pairs = new Map<string, Pair>();

  /** Answers with the pair if this is a new message, and not news of an earlier one. */
  note({ task_id, state, kind, source_id: source, target_id: target }: TaskChange, now: number): Pair | null {
    if (source === target) return null;
    const key = `${source} ${target}`;
    const known = this.#pairs.get(key);
    const pair: Pair =
      known && now - known.lastAt < QUIET_MS
        ? known
        : { source, target, kind, count: 0, failed: 0, open: new Set(), queued: new Set(), lastAt: now };
    const isNew = !pair.open.has(task_id);
    if (isNew) pair.count++;
    if (state === "submitted") pair.queued.add(task_id);
    else pair.queued.delete(task_id);
    if (state === "submitted" || state === "working" || state === "input-required") pair.open.add(task_id);
    else pair.open.delete(task_id);
    if (state === "failed" || state === "rejected") pair.failed++;
    if (state === "completed") pair.failed = 0;
    Object.assign(pair, { kind, lastAt: now });

    this.#pairs.delete(key);
    this.#pairs.set(key, pair);
    if (this.#pairs.size > MOST_PAIRS) this.#pairs.delete(this.#pairs.keys().next().value ?? "");
    return isNew && pair.open.has(task_id) ? pair : null;
  }

  /** The pairs that spoke within the last minute, the latest first. The others are forgotten. */
  recent(now: number): Pair[] {
    for (const [key, pair] of this.#pairs) {
      if (now - pair.lastAt < QUIET_MS) break;
      this.#pairs.delete(key);
    }
    return [...this.#pairs.values()].reverse();
  }

  /** After a gap in the stream, what was queued may have been picked up. */
  forgetQueues(): void {
    for (const pair of this.#pairs.values()) pair.queued.clear();
  }

  clear(): void {
    this.#pairs.clear();
  }
}
