import type { MigrationMeta } from "drizzle-orm/migrator";
import type { Sql, TransactionSql } from "postgres";
import { type ConnectionSettings, prepareConnections } from "../connect.ts";
import { cannotUse, StartupError } from "../errors.ts";
import { createJobPool, migrateJobs } from "../job-pool.ts";
import { applyMigrations, hasTable, lockSchema, readMigrations, schemaLevel } from "../migrate.ts";
import { ORG_SETTING, SYSTEM_SETTING } from "../schema/policies.ts";
import { MaintenanceError } from "./error.ts";

export type RawTx = TransactionSql;

function explain(error: unknown): Error {
  if (error instanceof StartupError || error instanceof MaintenanceError) return error;
  return cannotUse(error);
}

/** One connection, for work on the database as a whole. It is the server's plain role, so row-level security binds it. */
export class Maintenance {
  private constructor(
    private readonly sql: Sql,
    readonly migrations: readonly MigrationMeta[],
    readonly migrateJobQueue: () => Promise<void>,
  ) {}

  /** Connects for the time of `work`. What it throws is safe to print. */
  static async run<T>(
    settings: ConnectionSettings & { migrationsDir: string },
    work: (database: Maintenance) => Promise<T>,
  ): Promise<T> {
    const migrations = readMigrations(settings.migrationsDir);
    let sql: Sql | undefined;
    try {
      const { connect, role } = await prepareConnections(settings);
      sql = connect({ max: 1, prepare: false });
      const migrateJobQueue = (): Promise<void> => {
        const pool = createJobPool(settings, role);
        return migrateJobs(pool).finally(() => pool.end());
      };
      return await work(new Maintenance(sql, migrations, migrateJobQueue));
    } catch (error) {
      throw explain(error);
    } finally {
      await sql?.end({ timeout: 1 });
    }
  }

  /** A transaction that may take as long as it needs, whatever limits the database or role sets. */
  transaction<T>(work: (tx: RawTx) => Promise<T>): Promise<T> {
    return this.sql.begin(async (tx) => {
      await liftTimeLimits(tx);
      return work(tx);
    }) as Promise<T>;
  }

  /** Brings the tables up to date and runs `check` on them. If that throws, the migrations are undone too. */
  migrate<T>(check: (tx: RawTx) => Promise<T>): Promise<T> {
    return this.transaction(async (tx) => {
      await lockSchema(tx);
      await applyMigrations(tx, this.migrations);
      return check(tx);
    });
  }

  /** A transaction that reads one moment, and is told how many migrations the database had by then. */
  async snapshot<T>(work: (tx: RawTx, level: number) => Promise<T>): Promise<T> {
    if (!(await hasTable(this.sql, "flotilla_migrations"))) {
      throw new MaintenanceError("Flotilla has never run on this database: check DATABASE_URL and FLOTILLA_DATA_DIR");
    }
    return this.sql.begin("isolation level repeatable read read only", async (tx) => {
      // Keeps migrations out, which a snapshot does not hide. It comes first, since any query would fix the moment.
      await tx`lock table flotilla_migrations in access share mode`;
      await liftTimeLimits(tx);
      return work(tx, await schemaLevel(tx, this.migrations));
    }) as Promise<T>;
  }
}

async function liftTimeLimits(tx: RawTx): Promise<void> {
  // Not every version of Postgres has them all.
  await tx`select set_config(name, '0', true)
           from unnest(array['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout', 'transaction_timeout']) name
           where current_setting(name, true) is not null`;
}

/** From here on the transaction sees one org, or with null what may be read across orgs. */
export async function enterOrgScope(tx: RawTx, orgId: string | null): Promise<void> {
  await tx`select set_config(${ORG_SETTING}, ${orgId ?? ""}, true), set_config(${SYSTEM_SETTING}, ${orgId ? "" : "on"}, true)`;
}

export async function listOrgIds(tx: RawTx): Promise<string[]> {
  await enterOrgScope(tx, null);
  return (await tx`select id from orgs order by id`).map((org) => org.id);
}

/** Runs `work` as each org in turn. */
export async function eachOrg(tx: RawTx, work: (orgId: string) => Promise<void>): Promise<void> {
  for (const orgId of await listOrgIds(tx)) {
    await enterOrgScope(tx, orgId);
    await work(orgId);
  }
}
