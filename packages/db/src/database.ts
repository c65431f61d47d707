import { cleanJsonText } from "@flotilla/protocol";
import { type SQL, sql } from "drizzle-orm";
import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import type { Sql } from "postgres";
import { type Connect, type ConnectionSettings, prepareConnections } from "./connect.ts";
import { isQueryError, StartupError, toDatabaseError } from "./errors.ts";
import { createJobPool, type JobPool } from "./job-pool.ts";
import { migrate } from "./migrate.ts";
import type { Procedure } from "./routines.ts";
import { ORG_SETTING, SYSTEM_SETTING } from "./schema/policies.ts";

export type Tx = Parameters<Parameters<PostgresJsDatabase["transaction"]>[0]>[0];

export interface Listener {
  onNotify(payload: string): void;
  /** Also called after each reconnection, when notifications may have been missed. */
  onListen(): void;
  onLost(): void;
}

const TRIES = 4;
const POOL = { queue_timeout: 10, backoff: (attempt: number) => Math.min(0.05 * 2 ** attempt, 0.5) };

/** Thrown by the work of a transaction, as opposed to the driver around it. */
class WorkFailed {
  constructor(readonly reason: unknown) {}
}

/** The only way to the data. Every method fixes whose rows can be seen, and throws only errors that are safe to log. */
export class Database {
  // Drizzle rewrites the serializers of its client, so procedures have a pool of their own.
  readonly #builderPool: Sql;
  readonly #procedurePool: Sql;
  readonly #listenPool: Sql;
  readonly #builder: PostgresJsDatabase;
  readonly #prepare: boolean;

  private constructor(
    connect: Connect,
    settings: ConnectionSettings,
    readonly jobPool: JobPool,
  ) {
    this.#builderPool = connect({ ...POOL, max: 10 });
    this.#procedurePool = connect({ ...POOL, max: 6 });
    this.#listenPool = connect({ ...POOL, max: 1, keep_alive: 5 }, settings.listenUrl);
    this.#builder = drizzle(this.#builderPool, { casing: "snake_case" });
    this.#prepare = settings.preparedStatements;
  }

  static async open(settings: ConnectionSettings & { migrationsDir: string }): Promise<Database> {
    let jobPool: JobPool | undefined;
    try {
      const { connect, role } = await prepareConnections(settings);
      jobPool = createJobPool(settings, role);
      const migrator = connect({ max: 1 });
      await migrate(migrator, settings.migrationsDir, jobPool).finally(() => migrator.end({ timeout: 1 }));
      return new Database(connect, settings, jobPool);
    } catch (error) {
      await jobPool?.end();
      if (error instanceof StartupError) throw error;
      throw new StartupError(`Cannot use the database (DATABASE_URL): ${toDatabaseError(error).message}.`);
    }
  }

  /** A transaction that sees one org. It runs again after a deadlock, so `work` must touch nothing but `tx`. */
  inOrg<T>(orgId: string, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#transact(sql`select set_config(${ORG_SETTING}, ${orgId}, true)`, work);
  }

  /** A transaction that can read a few tables across orgs, and write only those that belong to no org. */
  asSystem<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#transact(sql`select set_config(${SYSTEM_SETTING}, 'on', true)`, work);
  }

  /** Runs a procedure as one transaction, in one round trip. */
  call<Input, Row>(procedure: Procedure<Input, Row>, input: Input): Promise<Row[]> {
    const argument = cleanJsonText(JSON.stringify(input));
    return this.#retrying(async () => {
      const rows = await this.#procedurePool
        .unsafe(`select * from ${procedure}($1::text::jsonb)`, [argument], { prepare: this.#prepare })
        .values();
      return rows.map((row) => row[0] as Row);
    });
  }

  async listen(channel: string, listener: Listener): Promise<void> {
    try {
      await this.#listenPool.listen(channel, listener.onNotify, listener.onListen, listener.onLost);
    } catch (error) {
      throw new StartupError(`Cannot LISTEN on the database (DATABASE_LISTEN_URL): ${toDatabaseError(error).message}.`);
    }
  }

  async close(): Promise<void> {
    // Not awaited: it has no time limit, and a job that hangs must not hold up the stop.
    this.jobPool.end().catch(() => {});
    await Promise.all(
      [this.#builderPool, this.#procedurePool, this.#listenPool].map((pool) => pool.end({ timeout: 2 })),
    );
  }

  #transact<T>(scope: SQL, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#retrying(() =>
      this.#builder.transaction(async (tx) => {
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
