import { join } from "node:path";
import { Database } from "@flotilla/db";
import type { Sql } from "postgres";
import { repoRoot } from "../../support/process.ts";
import { type Product, startProduct } from "../../support/product.ts";
import { connectAsSuperuser, superuserUrl } from "./bulk-agents.ts";
import { growHistory, type History, type Rows } from "./history.ts";

/** The longest that the settings allow, so that the product's own sweeps leave all the work to the timed ones. */
const PATIENT = { FLOTILLA_OFFLINE_AFTER_SECS: "604800", FLOTILLA_ACTIVITY_RETENTION_SECS: "315360000" };

export interface Grown extends History {
  product: Product;
  rows: Rows;
  /** For arranging and checking. */
  sql: Sql;
  /** Opened as a replica opens it, so row-level security binds it. */
  db: Database;
  stop(): Promise<void>;
}

export async function startGrown(rows: Rows): Promise<Grown> {
  const product = await startProduct({ env: PATIENT });
  try {
    const history = await growHistory(product, rows);
    const migrationsDir = join(repoRoot, "migrations");
    const db = await Database.open({ url: await superuserUrl(product), preparedStatements: true, migrationsDir });
    const sql = await connectAsSuperuser(product);
    const stop = (): Promise<void> => Promise.allSettled([sql.end(), db.close()]).then(product.stop);
    return { ...history, product, rows, sql, db, stop };
  } catch (error) {
    await product.stop();
    throw error;
  }
}
