import type { Database } from "@flotilla/db";
import { within } from "./within.ts";

const ANSWER_MS = 2000;

const checks = new WeakMap<Database, Promise<boolean>>();

/**
 * Whether the database answers in time, and would take a write. Anyone may ask, so all share the one ping in flight,
 * and while that is overdue they are told at once.
 */
export function isDatabaseUp(db: Database): Promise<boolean> {
  let check = checks.get(db);
  if (!check) {
    const ping = db.ping().then(
      () => true,
      () => false,
    );
    check = within(ANSWER_MS, ping).then((up) => up ?? false);
    checks.set(db, check);
    void ping.then(() => checks.delete(db));
  }
  return check;
}
