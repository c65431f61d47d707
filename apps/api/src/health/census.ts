import { type Database, defineProcedure, enterSystem } from "@flotilla/db";
import type { DeliveryMode, TaskState, WorkspaceStatus } from "@flotilla/protocol";
import { REPLICA_DEAD_AFTER_SECS } from "../background/replica.ts";
import { within } from "./within.ts";

const ANSWER_MS = 2000;
/** A count is kept for this many times as long as it took, so scrapes use at most 2% of one connection. */
const REUSE_FACTOR = 50;
const LONGEST_REUSE_MS = 60_000;

export interface FleetCount {
  agents: Partial<Record<WorkspaceStatus, number>>;
  /** Those that have not ended. */
  tasks: { state: TaskState; delivery: DeliveryMode; count: number; oldest_secs: number }[];
  replicas: number;
}

const countFleet = defineProcedure<null, FleetCount>(
  "count_fleet",
  `declare
     open_tasks json;
   begin
     ${enterSystem};
     -- A later turn has not been waiting since its task began.
     select coalesce(json_agg(g), '[]') into open_tasks from (
       select t.state, t.delivery, count(*),
         extract(epoch from now() - min(case when t.turn = 1 then t.created_at else t.updated_at end)) as oldest_secs
       from tasks t where t.ended_at is null group by t.state, t.delivery) g;
     -- Every workspace is read, which an index would only slow.
     set local enable_seqscan = on;
     return next json_build_object(
       'tasks', open_tasks,
       'agents', (select coalesce(json_object_agg(g.status, g.count), '{}') from (
         select w.status, count(*) from workspaces w group by w.status) g),
       'replicas', (select count(*) from replicas r where r.seen_at > now() - interval '${REPLICA_DEAD_AFTER_SECS} seconds'));
   end`,
);

interface Taken {
  count: FleetCount;
  /** On the clock of `performance.now`. */
  at: number;
  keepUntil: number;
}

/** Counts the agents and open tasks of all orgs, when asked. Tasks that have ended are never read. */
export class Census {
  #latest: Taken | undefined;
  #counting: Promise<void> | undefined;

  /** A count that is slow leaves the one before it in place. One that fails rejects. */
  async read(db: Database): Promise<Taken | undefined> {
    if (performance.now() >= (this.#latest?.keepUntil ?? 0)) {
      this.#counting ??= this.#count(db).finally(() => {
        this.#counting = undefined;
      });
      await within(ANSWER_MS, this.#counting);
    }
    return this.#latest;
  }

  async #count(db: Database): Promise<void> {
    const at = performance.now();
    const [count] = await db.call(countFleet, null);
    const keepUntil = at + Math.min((performance.now() - at) * REUSE_FACTOR, LONGEST_REUSE_MS);
    this.#latest = count && { count, at, keepUntil };
  }
}
