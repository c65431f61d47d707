import { randomUUID } from "node:crypto";
import { type Database, replicas, type Tx } from "@flotilla/db";
import { eq, lt, type SQL, sql } from "drizzle-orm";
import { freeJobs } from "../jobs/free-jobs.ts";

/** A replica that has been silent for this long is taken for dead. */
export const REPLICA_DEAD_AFTER_SECS = 10;
// A longer pause between two pulses means that this process was frozen or cut off.
const LONGEST_GAP_SECS = 5;

export type ReplicaRow = typeof replicas.$inferSelect;

async function bury(tx: Tx, which: SQL): Promise<ReplicaRow[]> {
  const buried = await tx.delete(replicas).where(which).returning();
  for (const { jobPool } of buried) if (jobPool) await freeJobs(tx, jobPool);
  return buried;
}

/** This process among those that share the database. */
export class Replica {
  readonly id = randomUUID();
  /** Both are seconds on the database's clock. */
  #servingSince: number | undefined;
  #lastPulse = 0;
  /** The same moment in milliseconds on our own clock. */
  #lastPulseHere = 0;
  #keyIds: string[] | undefined;
  #jobPool: string | undefined;
  /** Kept until a pulse gets through, since a pool usually ends because the database is away. */
  readonly #oldJobPools = new Set<string>();

  constructor(private readonly db: Database) {}

  /** For how long it has been up and able to reach the database, without a break. */
  get servingSecs(): number {
    return this.#servingSince === undefined || this.#stalled ? 0 : this.#lastPulse - this.#servingSince;
  }

  get #stalled(): boolean {
    return Date.now() - this.#lastPulseHere > LONGEST_GAP_SECS * 1000;
  }

  /** Tells the others that this one lives. */
  async pulse(): Promise<void> {
    const alive = { seenAt: sql`now()`, jobPool: this.#jobPool, keyId: this.#keyIds?.[0], heldKeyIds: this.#keyIds };
    try {
      const [row] = await this.db.asReplica((tx) =>
        tx
          .insert(replicas)
          .values({ id: this.id, ...alive })
          .onConflictDoUpdate({ target: replicas.id, set: alive })
          .returning(),
      );
      const now = (row?.seenAt.getTime() ?? 0) / 1000;
      // A pulse that was itself held up carries the time from before the break, which only our own clock then shows.
      const hadBreak = this.#stalled || now - this.#lastPulse > LONGEST_GAP_SECS;
      if (this.#servingSince === undefined || hadBreak) this.#servingSince = now;
      this.#lastPulse = now;
      this.#lastPulseHere = Date.now();
      for (const pool of this.#oldJobPools) {
        await this.db.asReplica((tx) => freeJobs(tx, pool));
        this.#oldJobPools.delete(pool);
      }
    } catch (error) {
      this.#servingSince = undefined;
      throw error;
    }
  }

  /** Names the keys that this replica has. It encrypts with the first. */
  async useKeys(ids: readonly string[]): Promise<void> {
    this.#keyIds = [...ids];
    await this.pulse();
  }

  /** Names the pool under which this replica locks jobs from now on, and frees any that its earlier pools left locked. */
  async useJobPool(name: string): Promise<void> {
    if (this.#jobPool) this.#oldJobPools.add(this.#jobPool);
    this.#jobPool = name;
    await this.pulse();
  }

  async buryDead(): Promise<ReplicaRow[]> {
    const silent = lt(replicas.seenAt, sql`now() - make_interval(secs => ${REPLICA_DEAD_AFTER_SECS})`);
    // This very transaction may have waited out an outage, which kept the others from pulsing.
    return this.db.asSystem(async (tx) => (this.servingSecs >= REPLICA_DEAD_AFTER_SECS ? bury(tx, silent) : []));
  }

  async leave(): Promise<void> {
    await this.db.asSystem((tx) => bury(tx, eq(replicas.id, this.id)));
  }
}
