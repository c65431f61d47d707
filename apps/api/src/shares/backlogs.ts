import type { Budget } from "./budget.ts";

/** What a write costs while it waits, apart from its content. */
const WRITE_BYTES = 256;

/** A connection that the server writes to. */
export interface Reader {
  readonly orgId: string;
  /** Destroys it at once, with all that it has not read. */
  cut(): void;
}

interface Unread {
  content: object;
  bytes: number;
}

/**
 * What has been written to connections and not yet taken by the network. It cannot be refused, so past an org's share
 * the connections that have been behind for longest are cut.
 */
export class Backlogs {
  /** By org, and within one in the order in which its readers fell behind. */
  readonly #behind = new Map<string, Map<Reader, Set<Unread>>>();
  /** A frame that goes to many connections is in memory once. */
  readonly #uses = new Map<object, number>();

  constructor(private readonly budget: Budget) {}

  /** Gives the function to call once the write is done, or has failed. */
  hold(reader: Reader, content: object, bytes: number): () => void {
    const readers = this.#behind.get(reader.orgId) ?? new Map<Reader, Set<Unread>>();
    const unread = { content, bytes };
    this.#behind.set(reader.orgId, readers.set(reader, (readers.get(reader) ?? new Set<Unread>()).add(unread)));
    const uses = this.#uses.get(content) ?? 0;
    this.#uses.set(content, uses + 1);
    this.budget.add(reader.orgId, WRITE_BYTES + (uses === 0 ? bytes : 0));
    this.#makeRoom(reader);
    return () => this.#release(reader, unread);
  }

  /** For a connection that has closed. */
  forget(reader: Reader): void {
    for (const unread of this.#behind.get(reader.orgId)?.get(reader) ?? []) this.#release(reader, unread);
  }

  #release(reader: Reader, unread: Unread): void {
    const readers = this.#behind.get(reader.orgId);
    const backlog = readers?.get(reader);
    if (!readers || !backlog?.delete(unread)) return;
    if (backlog.size === 0) readers.delete(reader);
    if (readers.size === 0) this.#behind.delete(reader.orgId);
    const uses = (this.#uses.get(unread.content) ?? 1) - 1;
    if (uses === 0) this.#uses.delete(unread.content);
    else this.#uses.set(unread.content, uses);
    this.budget.release(reader.orgId, WRITE_BYTES + (uses === 0 ? unread.bytes : 0));
  }

  #makeRoom(newest: Reader): void {
    const { budget } = this;
    while (budget.free < budget.size / 2) {
      const [orgId, held] = [...budget.holders].reduce((most, holder) => (holder[1] > most[1] ? holder : most));
      const [oldest, next] = this.#behind.get(orgId)?.keys() ?? [];
      if (held <= budget.free || !oldest) return;
      // One answer may be larger than a share, such as the list of a full org.
      if (!next && (oldest === newest || budget.free >= 0)) return;
      this.forget(oldest);
      oldest.cut();
    }
  }
}
