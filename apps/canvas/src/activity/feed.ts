import type { Activity } from "@flotilla/protocol";
import { createStore } from "zustand/vanilla";
import { ApiError, reasonOf } from "../api/request.ts";

export const PAGE_ROWS = 50;
const PAUSE_BETWEEN_READS_MS = 200;

export interface FeedState {
  /** Oldest first; null until the first page is in. */
  rows: readonly Activity[] | null;
  hasOlder: boolean;
  error: string | null;
}

export type ReadPage = (query: Record<string, string>) => Promise<Activity[]>;

/** A window on one workspace's log. Events only prompt it to read, so each row comes once and in the server's order. */
export class Feed {
  readonly store = createStore<FeedState>(() => ({ rows: null, hasOlder: false, error: null }));
  /** Reads run one at a time, as each starts from where the last left the window. */
  #queue: Promise<void> = Promise.resolve();
  #refreshWaiting = false;

  constructor(private readonly read: ReadPage) {}

  /** Reads what is new. A burst of calls costs one more read. */
  refresh(): Promise<void> {
    if (this.#refreshWaiting) return this.#queue;
    this.#refreshWaiting = true;
    return this.#enqueue(async () => {
      this.#refreshWaiting = false;
      await this.#readNewer();
    });
  }

  loadOlder(): Promise<void> {
    return this.#enqueue(async () => {
      const rows = this.store.getState().rows ?? [];
      if (!rows[0]) return;
      const page = await this.#page({ before_ts: rows[0].created_at });
      this.store.setState({ rows: [...page.toReversed(), ...rows], hasOlder: page.length === PAGE_ROWS });
    });
  }

  #page(query: Record<string, string>): Promise<Activity[]> {
    return this.read({ ...query, limit: String(PAGE_ROWS) });
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work).then(
      () => this.store.setState({ error: null }),
      (error: unknown) => this.store.setState({ error: reasonOf(error) }),
    );
    this.#queue = done.then(() => new Promise((resolve) => setTimeout(resolve, PAUSE_BETWEEN_READS_MS)));
    return done;
  }

  async #readNewer(): Promise<void> {
    const rows = this.store.getState().rows ?? [];
    const newest = rows.at(-1);
    const fresh = newest && (await this.#page({ since_id: newest.id }).catch(ignorePrunedCursor));
    if (fresh && fresh.length < PAGE_ROWS) {
      if (fresh.length > 0) this.store.setState({ rows: [...rows, ...fresh] });
      return;
    }
    // With no cursor, or far behind it, start again from the newest page.
    const page = await this.#page({});
    this.store.setState({ rows: page.toReversed(), hasOlder: page.length === PAGE_ROWS });
  }
}

function ignorePrunedCursor(error: unknown): undefined {
  if (!(error instanceof ApiError) || error.status !== 410) throw error;
}
