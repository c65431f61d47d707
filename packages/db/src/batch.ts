import { formatBytes, limits } from "@flotilla/protocol";
import { DatabaseError, isOutage } from "./errors.ts";

const MAX_ITEMS = 256;
/** Fewer than this are not worth a commit of their own. */
const MIN_SPLIT_ITEMS = 16;
export const MAX_BATCH_BYTES = 8 * 1024 * 1024;
const LOCK_TIMEOUT = "55P03";
/** How long an owner whose rows are locked leaves the connection to others before it tries again. */
const REST_MS = 100;
/** An outage that took this long to show would take as long again for every batch that waits. */
const HUNG_MS = 1000;

/** What a flush answers for an item that it left untouched. It must leave the owner's later items too. */
export const LATER = "left for the next batch";

export type Submit<Item, Result> = (item: Item, bytes?: number) => Promise<Result>;

interface Waiting<Item, Result> {
  item: Item;
  bytes: number;
  queue: Queue<Item, Result>;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** One owner's items, in order. At any time it is in one lane, in one flush, or resting. */
interface Queue<Item, Result> {
  owner: string;
  waiting: Waiting<Item, Result>[];
  bytes: number;
  /** Its last flush gave up on a lock. */
  blocked: boolean;
}

/** Queues that take turns, with one flush in flight. */
interface Lane<Item, Result> {
  turns: Set<Queue<Item, Result>>;
  ownersPerFlush: number;
  draining: boolean;
}

// It counts as an outage, so that whatever sits one out and tries again does so here too.
const queueFull = (limit: string): DatabaseError =>
  new DatabaseError("QUEUE_FULL", `this org has its share of the ${limit} that may wait for the database`, true);

/**
 * Group commit. One flush is in flight at a time, and all that arrives meanwhile shares the next, so a lone request
 * waits for no timer. `flush` must be all or nothing, and answer its items in order.
 *
 * Owners take turns, and each one's items keep their order. The owners of a flush that gives up on a lock go on one by
 * one in a second lane, so that only the one whose rows are locked waits.
 */
export function createBatcher<Item, Result>(
  flush: (items: Item[]) => Promise<(Result | typeof LATER)[]>,
  ownerOf: (item: Item) => string = () => "",
): Submit<Item, Result> {
  type Batch = Waiting<Item, Result>[];
  const queues = new Map<string, Queue<Item, Result>>();
  const shared: Lane<Item, Result> = { turns: new Set(), ownersPerFlush: MAX_ITEMS, draining: false };
  const aside: Lane<Item, Result> = { turns: new Set(), ownersPerFlush: 1, draining: false };
  let queuedItems = 0;
  let queuedBytes = 0;

  function count(waiting: Waiting<Item, Result>, sign: 1 | -1): void {
    queuedItems += sign;
    queuedBytes += sign * waiting.bytes;
    waiting.queue.bytes += sign * waiting.bytes;
  }

  function join(lane: Lane<Item, Result>, queue: Queue<Item, Result>): void {
    lane.turns.add(queue);
    if (lane.draining) return;
    lane.draining = true;
    setImmediate(drain, lane);
  }

  /** An equal part for each owner. One whose next item does not fit keeps its place, and so leads the next batch. */
  function takeBatch(lane: Lane<Item, Result>, room: number): { batch: Batch; served: Queue<Item, Result>[] } {
    const batch: Batch = [];
    const served: Queue<Item, Result>[] = [];
    let ownersLeft = Math.min(lane.turns.size, lane.ownersPerFlush, room);
    let bytes = 0;
    for (const queue of lane.turns) {
      if (ownersLeft === 0) break;
      const part = Math.floor((room - batch.length) / ownersLeft--);
      let taken = 0;
      for (const waiting of queue.waiting) {
        if (taken === part || (batch.length > 0 && bytes + waiting.bytes > MAX_BATCH_BYTES)) break;
        bytes += waiting.bytes;
        batch.push(waiting);
        count(waiting, -1);
        taken++;
      }
      if (taken === 0 && queue.waiting.length > 0) continue;
      queue.waiting.splice(0, taken);
      queue.blocked = false;
      lane.turns.delete(queue);
      served.push(queue);
    }
    return { batch, served };
  }

  function failQueued(error: unknown): void {
    for (const queue of queues.values()) {
      for (const waiting of queue.waiting.splice(0)) {
        count(waiting, -1);
        waiting.reject(error);
      }
    }
  }

  /** Gives back the items that are still to be done. */
  async function settle(batch: Batch): Promise<Batch> {
    const startedAt = performance.now();
    try {
      const results = await flush(batch.map((waiting) => waiting.item));
      const answer = (): void => {
        for (const [index, waiting] of batch.entries()) {
          if (results[index] !== LATER) waiting.resolve(results[index] as Result);
        }
      };
      // The driver writes in an immediate. Answering after that keeps the database at work while callers go on.
      if (queuedItems > 0) setImmediate(setImmediate, answer);
      else answer();
      return batch.filter((_, index) => results[index] === LATER);
    } catch (error) {
      if (error instanceof DatabaseError && error.code === LOCK_TIMEOUT) {
        for (const { queue } of batch) queue.blocked = true;
        return batch;
      }
      // After a lost connection the batch may have been committed, so it must not be sent again.
      if (isOutage(error) || batch.length === 1) {
        for (const waiting of batch) waiting.reject(error);
        if (isOutage(error) && performance.now() - startedAt >= HUNG_MS) failQueued(error);
        return [];
      }
      // Halving finds the bad item, so that it fails only its own request.
      const second = batch.slice(batch.length >> 1);
      const left = await settle(batch.slice(0, batch.length >> 1));
      return left.length > 0 ? [...left, ...second] : settle(second);
    }
  }

  async function drain(lane: Lane<Item, Result>): Promise<void> {
    let answering = 0;
    while (lane.turns.size > 0) {
      // Callers that are answered together come back together, and then this process and the database work in turns.
      // As two halves, they keep both busy.
      const half = Math.ceil((queuedItems + answering) / 2);
      const { batch, served } = takeBatch(lane, Math.min(Math.max(half, MIN_SPLIT_ITEMS), MAX_ITEMS));
      answering = batch.length;
      const left = batch.length > 0 ? await settle(batch) : [];
      for (const waiting of left.reverse()) {
        waiting.queue.waiting.unshift(waiting);
        count(waiting, 1);
      }
      for (const queue of served) {
        if (queue.waiting.length === 0) queues.delete(queue.owner);
        else if (queue.blocked && lane === aside) setTimeout(join, REST_MS, aside, queue);
        else join(queue.blocked ? aside : shared, queue);
      }
    }
    lane.draining = false;
  }

  return (item, bytes = 0) =>
    new Promise((resolve, reject) => {
      const owner = ownerOf(item);
      let queue = queues.get(owner);
      // An owner may hold no more than is still free, so there is always room for another.
      if ((queue?.waiting.length ?? 0) >= limits.queuedSteps - queuedItems)
        return reject(queueFull(`${limits.queuedSteps} steps`));
      if (bytes > 0 && (queue?.bytes ?? 0) + bytes > limits.queuedStepBytes - queuedBytes)
        return reject(queueFull(formatBytes(limits.queuedStepBytes)));
      if (!queue) {
        queue = { owner, waiting: [], bytes: 0, blocked: false };
        queues.set(owner, queue);
        join(shared, queue);
      }
      const waiting = { item, bytes, queue, resolve, reject };
      queue.waiting.push(waiting);
      count(waiting, 1);
    });
}
