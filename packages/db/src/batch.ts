import { isOutage } from "./errors.ts";

const MAX_ITEMS = 256;
const MAX_BYTES = 8 * 1024 * 1024;

interface Waiting<Item, Result> {
  item: Item;
  bytes: number;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

export type Submit<Item, Result> = (item: Item, bytes?: number) => Promise<Result>;

/**
 * Group commit. One flush is in flight at a time, and all that arrives meanwhile shares the next, so a lone request
 * waits for no timer. `flush` must be all or nothing, and answer its items in order.
 */
export function createBatcher<Item, Result>(flush: (items: Item[]) => Promise<Result[]>): Submit<Item, Result> {
  const queue: Waiting<Item, Result>[] = [];
  let draining = false;

  function takeBatch(): Waiting<Item, Result>[] {
    let bytes = 0;
    const firstLeftOut = queue.findIndex((waiting, index) => {
      bytes += waiting.bytes;
      return index === MAX_ITEMS || (index > 0 && bytes > MAX_BYTES);
    });
    return queue.splice(0, firstLeftOut === -1 ? queue.length : firstLeftOut);
  }

  async function settle(batch: Waiting<Item, Result>[]): Promise<void> {
    try {
      const results = await flush(batch.map((waiting) => waiting.item));
      for (const [index, waiting] of batch.entries()) waiting.resolve(results[index] as Result);
    } catch (error) {
      // After a lost connection the batch may have been committed, so it must not be sent again.
      if (isOutage(error) || batch.length === 1) {
        for (const waiting of batch) waiting.reject(error);
        return;
      }
      // Halving finds the bad item, so that it fails only its own request.
      await settle(batch.slice(0, batch.length >> 1));
      await settle(batch.slice(batch.length >> 1));
    }
  }

  async function drain(): Promise<void> {
    while (queue.length > 0) await settle(takeBatch());
    draining = false;
  }

  return (item, bytes = 0) =>
    new Promise((resolve, reject) => {
      queue.push({ item, bytes, resolve, reject });
      if (draining) return;
      draining = true;
      setImmediate(drain);
    });
}
