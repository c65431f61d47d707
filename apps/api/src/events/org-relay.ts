import { setTimeout as sleep } from "node:timers/promises";
import { activity, type Database, events, isOutage, type Tx, workspaces } from "@flotilla/db";
import { and, asc, eq, gte } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";
import { anyOf } from "../workspaces/conditions.ts";
import type { Position } from "../workspaces/reach.ts";
import { frameFor, type Subscriber } from "./audience.ts";
import { countFitting } from "./fit-bells.ts";
import { loadNotices, type WorkspaceBell } from "./load-notices.ts";

const BELLS_PER_READ = 200;
/** Past this many, catching up frame by frame is slower than reading the state again. */
const MAX_BACKLOG = 20_000;
const RETRY_MS = 250;

/** Reads what one org's bells point at, once, and hands it to that org's subscribers on this replica. */
export class OrgRelay {
  readonly subscribers = new Set<Subscriber>();
  readonly #startedAt = new Date();
  readonly #relayed = new LRUCache<string, true>({ maxSize: MAX_BACKLOG, sizeCalculation: () => 1 });
  #backlog: WorkspaceBell[] = [];
  #replaySince: Date | undefined;
  #resyncDue = false;
  #working = false;

  constructor(
    private readonly orgId: string,
    private readonly deps: { db: Database; log: Logger; publicUrl: string },
  ) {}

  hear(bell: WorkspaceBell): void {
    if (this.#backlog.push(bell) > MAX_BACKLOG) {
      this.#backlog = [];
      this.#resyncDue = true;
    }
    void this.#work();
  }

  /** Replays from the tables what was stored since then. What was never stored, subscribers must read again. */
  catchUp(since: Date): void {
    const from = since > this.#startedAt ? since : this.#startedAt;
    if (!this.#replaySince || from < this.#replaySince) this.#replaySince = from;
    this.#resyncDue = true;
    void this.#work();
  }

  async #work(): Promise<void> {
    if (this.#working) return;
    this.#working = true;
    while (this.subscribers.size > 0 && (this.#backlog.length > 0 || this.#resyncDue)) {
      try {
        if (this.#replaySince) await this.#queueMissed(this.#replaySince);
        if (this.#backlog.length > 0) await this.#relay(this.#backlog.splice(0, BELLS_PER_READ));
        if (this.#resyncDue && !this.#replaySince && this.#backlog.length < BELLS_PER_READ) this.#askForResync();
      } catch (error) {
        if (!isOutage(error)) {
          this.deps.log.error({ org_id: this.orgId, error: loggable(error) }, "events could not be relayed");
          this.#replaySince = undefined;
          this.#resyncDue = true;
        }
        await sleep(RETRY_MS);
      }
    }
    this.#working = false;
  }

  #askForResync(): void {
    this.#resyncDue = false;
    const frame = { event: "RESYNC", workspace_id: "", timestamp: new Date().toISOString(), payload: {} } as const;
    for (const subscriber of this.subscribers) subscriber.send(frame);
  }

  async #queueMissed(since: Date): Promise<void> {
    // Cleared first, so that a gap announced during the read is replayed too.
    this.#replaySince = undefined;
    const reading = this.deps.db.inOrg(this.orgId, async (tx) => {
      const read = async (kind: "event" | "activity", table: typeof events | typeof activity) => {
        const rows = await tx
          .select({ id: table.id, workspace: table.workspaceId, at: table.createdAt })
          .from(table)
          .where(and(eq(table.orgId, this.orgId), gte(table.createdAt, since)))
          .orderBy(asc(table.seq))
          .limit(MAX_BACKLOG / 4);
        return rows.map((row) => ({ ...row, kind, org: this.orgId }));
      };
      return [...(await read("event", events)), ...(await read("activity", activity))];
    });
    const missed = await reading.catch((error: unknown) => {
      this.catchUp(since);
      throw error;
    });
    this.#backlog = [...missed.sort((a, b) => a.at.getTime() - b.at.getTime()), ...this.#backlog];
  }

  async #relay(heard: WorkspaceBell[]): Promise<void> {
    // A replay and a bell can name the same row.
    const rowIds = new Set<string>();
    const bells = heard.filter((bell) => {
      if (bell.kind !== "event" && bell.kind !== "activity") return true;
      return !this.#relayed.has(bell.id) && !rowIds.has(bell.id) && rowIds.add(bell.id);
    });
    const { read, notices, positions } = await this.deps.db
      .inOrg(this.orgId, async (tx) => {
        const read = bells.slice(0, await countFitting(tx, bells));
        return { read, notices: await loadNotices(tx, this.orgId, read), positions: await this.#positions(tx) };
      })
      .catch((error: unknown) => {
        if (isOutage(error)) this.#backlog = [...bells, ...this.#backlog];
        throw error;
      });
    this.#backlog.unshift(...bells.slice(read.length));
    for (const bell of read) if (bell.kind === "event" || bell.kind === "activity") this.#relayed.set(bell.id, true);
    for (const notice of notices) {
      for (const subscriber of this.subscribers) {
        const frame = frameFor(
          subscriber,
          notice,
          positions.get(subscriber.principal.workspaceId ?? ""),
          this.deps.publicUrl,
        );
        if (frame) subscriber.send(frame);
      }
    }
  }

  /** Where each subscribed agent stands now, since a move changes what it may see. */
  async #positions(tx: Tx): Promise<Map<string, Position>> {
    const ids = [...this.subscribers].flatMap(({ principal, only }) =>
      principal.workspaceId && !only ? [principal.workspaceId] : [],
    );
    if (ids.length === 0) return new Map();
    const columns = { id: workspaces.id, parentId: workspaces.parentId, ancestors: workspaces.ancestors };
    const rows = await tx.select(columns).from(workspaces).where(anyOf(workspaces.id, ids));
    return new Map(rows.map((row) => [row.id, row]));
  }
}
