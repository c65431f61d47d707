import { cleanJsonText } from "@flotilla/protocol";
import { type SQL, sql } from "drizzle-orm";
import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import type { Sql } from "postgres";
import { type Connect, type ConnectionSettings, prepareConnections } from "./connect.ts";
import { cannotUse, DatabaseError, isQueryError, noAnswer, StartupError, toDatabaseError } from "./errors.ts";
import { createJobPool, type JobPool } from "./job-pool.ts";
import { migrate } from "./migrate.ts";
import type { Procedure } from "./routines.ts";
import { ORG_SETTING, SYSTEM_SETTING } from "./schema/policies.ts";
import { Watchdog } from "./watchdog.ts";

export type Tx = Parameters<Parameters<PostgresJsDatabase["transaction"]>[0]>[0];

export interface Listener {
  onNotify(payload: string): void;
  /** Also called after each reconnection, when notifications may have been missed. */
  onListen(): void;
  onLost(): void;
}

export interface DatabaseOptions extends ConnectionSettings {
  migrationsDir: string;
  /** A pino logger fits. */
  log?: Record<"info" | "warn", (message: string) => void>;
}

const TRIES = 4;
const POOL = {
  queue_timeout: 10,
  keep_alive: 5,
  backoff: (attempt: number) => Math.min(0.05 * 2 ** attempt, 0.5),
};
const SPARE_CONNECTION_SECS = 10;
/** Requests queue behind a batch, so one connection that dies alone and in silence must not hold it for long. */
const PROCEDURE_SECS = 30;
/** A replica that is frozen or cut off in a transaction would otherwise keep its locks from the others for hours. */
const FREE_LOCKS = sql`set_config('idle_in_transaction_session_timeout', '10s', true)`;
/**
 * Statistics on a time column are always behind the clock, so the planner expects a sweep to match most rows, and
 * would scan the whole table for the few that do.
 */
const ALONG_INDEXES = sql`set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
  set_config('jit', 'off', true)`;
const AS_SYSTEM = sql`select set_config(${SYSTEM_SETTING}, 'on', true), ${FREE_LOCKS}, ${ALONG_INDEXES}`;

type Builder = PostgresJsDatabase & { $client: Sql };

/** Drizzle rewrites the serializers of its client, so procedures have a pool of their own. */
interface Pools {
  builder: Builder;
  system: Builder;
  reserved: Builder;
  procedures: Sql;
}

/**
 * Sweeps have their connections for good. So do the doorbell's echo and proof, and the three batches that waiting
 * agents keep busy: token lookup, commit and signs of life. Only bursts add more.
 */
function openPools(connect: Connect): Pools {
  const shared = { ...POOL, idle_timeout: SPARE_CONNECTION_SECS };
  return {
    builder: drizzle(connect({ ...shared, max: 10 }), { casing: "snake_case" }),
    system: drizzle(connect({ ...POOL, min: 3, max: 3 }), { casing: "snake_case" }),
    reserved: drizzle(connect({ ...POOL, max: 1, query_timeout: PROCEDURE_SECS }), { casing: "snake_case" }),
    procedures: connect({ ...shared, min: 5, max: 9, query_timeout: PROCEDURE_SECS }),
  };
}

const endPools = ({ builder, system, reserved, procedures }: Pools, timeout: number): Promise<unknown> =>
  Promise.all([builder.$client, system.$client, reserved.$client, procedures].map((pool) => pool.end({ timeout })));

/** Thrown by the work of a transaction, as opposed to the driver around it. */
class WorkFailed {
  constructor(readonly reason: unknown) {}
}

/** The only way to the data. Every method fixes whose rows can be seen, and throws only errors that are safe to log. */
export class Database {
  #pools: Pools;
  #listenPool: Sql | undefined;
  #closed = false;
  readonly #watchdog: Watchdog;

  private constructor(
    private readonly connect: Connect,
    private readonly options: DatabaseOptions,
    readonly jobPool: JobPool,
  ) {
    this.#pools = openPools(connect);
    this.#watchdog = new Watchdog(
      () => connect({ ...POOL, max: 1, max_lifetime: null }),
      (silent) => (silent ? this.#giveUpConnections() : options.log?.info("the database answers again")),
    );
  }

  static async open(options: DatabaseOptions): Promise<Database> {
    let jobPool: JobPool | undefined;
    let db: Database | undefined;
    try {
      const { connect, role } = await prepareConnections(options);
      jobPool = createJobPool(options, role);
      const migrator = connect({ max: 1 });
      await migrate(migrator, options.migrationsDir, jobPool).finally(() => migrator.end({ timeout: 1 }));
      db = new Database(connect, options, jobPool);
      await db.#watchdog.start();
      return db;
    } catch (error) {
      await (db ? db.close() : jobPool?.end());
      if (error instanceof StartupError) throw error;
      throw cannotUse(error);
    }
  }

  /** A transaction that sees one org. It runs again after a deadlock, so `work` must touch nothing but `tx`. */
  inOrg<T>(orgId: string, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#transact("builder", sql`select set_config(${ORG_SETTING}, ${orgId}, true), ${FREE_LOCKS}`, work);
  }

  /** A transaction that can read a few tables across orgs, and write only those that belong to no org. */
  asSystem<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#transact("system", AS_SYSTEM, work);
  }

  /** The same on a connection that no request can take, for a replica's proof that it lives. */
  asReplica<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#transact("reserved", AS_SYSTEM, work);
  }

  /** Runs a procedure as one transaction, in one round trip. */
  call<Input, Row>(procedure: Procedure<Input, Row>, input: Input): Promise<Row[]> {
    const argument = cleanJsonText(JSON.stringify(input));
    return this.#retrying(async () => {
      const startedAt = performance.now();
      const rows = await this.#pools.procedures
        .unsafe(`select * from ${procedure}($1::text::jsonb)`, [argument], { prepare: this.options.preparedStatements })
        .values();
      // Postgres reports success for a commit that was canceled while it waited for a synchronous standby.
      if (performance.now() - startedAt >= PROCEDURE_SECS * 1000) throw noAnswer();
      return rows.map((row) => row[0] as Row);
    });
  }

  /** Rejects with an outage unless the database answers, and would take a write. */
  async ping(): Promise<void> {
    const [row] = await this.#retrying(() => this.#watchdog.sql`show transaction_read_only`.simple());
    if (row?.transaction_read_only === "on") throw new DatabaseError("25006", "the database is read-only", true);
  }

  /** Listens on a new connection, in place of any earlier one. */
  async listen(channel: string, listener: Listener): Promise<void> {
    if (this.#closed) return;
    // The job queue's connections take the same way, so they have probably died with it.
    if (this.#listenPool && this.options.listenUrl) this.jobPool.dropConnections();
    void this.#listenPool?.end({ timeout: 0 });
    this.#listenPool = this.connect({ ...POOL, max: 1 }, this.options.listenUrl);
    try {
      await this.#listenPool.listen(channel, listener.onNotify, listener.onListen, listener.onLost);
    } catch (error) {
      throw cannotUse(error, this.options.listenUrl ? "DATABASE_LISTEN_URL" : "DATABASE_URL");
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    // Not awaited: it has no time limit, and a job that hangs must not hold up the stop.
    this.jobPool.end().catch(() => {});
    await Promise.all([this.#watchdog.stop(), endPools(this.#pools, 2), this.#listenPool?.end({ timeout: 2 })]);
  }

  /** Fails all that waits. After a failover the old connections stay dead, however well new ones work. */
  #giveUpConnections(): void {
    this.options.log?.warn("the database has stopped answering; requests get 503 until it does");
    void endPools(this.#pools, 0);
    this.#pools = openPools(this.connect);
    this.jobPool.dropConnections();
  }

  #transact<T>(pool: "builder" | "system" | "reserved", scope: SQL, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#retrying(() =>
      this.#pools[pool].transaction(async (tx) => {
        await tx.execute(scope);
        try {
          return await work(tx);
        } catch (error) {
          throw isQueryError(error) ? error : new WorkFailed(error);
        }
      }),
    );
  }

  async #retrying<T>(attempt: () => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      if (this.#watchdog.silent) throw noAnswer();
      try {
        return await attempt();
      } catch (thrown) {
        if (thrown instanceof WorkFailed) throw thrown.reason;
        const error = toDatabaseError(thrown);
        if (!error.retryable || tries === TRIES) throw error;
      }
    }
  }
}
