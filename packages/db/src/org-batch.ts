import { createBatcher, LATER, MAX_BATCH_BYTES, type Submit } from "./batch.ts";
import type { Database } from "./database.ts";
import { defineProcedure, enterOrg, type Procedure } from "./routines.ts";

/** Longer than batches keep one another waiting. Past it, the batcher sets the org aside and serves the others. */
const LOCK_PATIENCE_MS = 100;

export interface OrgItem {
  org_id: string;
}

export type OrgBatch<Item extends OrgItem, Result> = Procedure<Item[][], Result>;

/**
 * A procedure that handles a batch of items, each under the row-level security of its own org.
 * `lock` runs once per org and sees `org` and `items`. `handle` is an expression over `org` and `item` that gives JSON.
 * `together` may handle several items at once before that, and puts their answers, which must be small, in `answers`
 * at their places (from 1). `unlocked` may do the same ahead of `lock`. `handle` gets the rest.
 * Small items can have huge answers, so once those fill a batch, each org gets one more and the rest are left.
 */
export function defineOrgBatch<Item extends OrgItem, Result>(
  label: string,
  steps: { unlocked?: string; lock?: string; together?: string; handle: string },
): OrgBatch<Item, Result> {
  return defineProcedure(
    label,
    `declare
       items jsonb;
       item jsonb;
       org uuid;
       answer json;
       answer_bytes bigint := 0;
       had_one boolean;
       answers json[];
       place integer;
     begin
       set local lock_timeout = ${LOCK_PATIENCE_MS};
       for items in select jsonb_array_elements(input) loop
         org := items->0->>'org_id';
         ${enterOrg("org")};
         answers := '{}';
         place := 0;
         ${steps.unlocked ?? ""}
         ${steps.lock ?? ""}
         ${steps.together ?? ""}
         had_one := false;
         for item in select jsonb_array_elements(items) loop
           place := place + 1;
           if answers[place] is not null then
             return next answers[place];
             continue;
           end if;
           if had_one and answer_bytes > ${MAX_BATCH_BYTES} then
             return next '"${LATER}"';
             continue;
           end if;
           answer := ${steps.handle};
           answer_bytes := answer_bytes + coalesce(pg_column_size(answer), 0);
           had_one := true;
           return next answer;
         end loop;
       end loop;
       -- A commit that notifies waits for a lock of the whole database, which is no org's doing.
       set local lock_timeout to default;
     end`,
  );
}

/** Group commit for an org batch. Orgs go in id order, so that replicas take their locks in the same order. */
export function batchByOrg<Item extends OrgItem, Result>(
  db: Database,
  procedure: OrgBatch<Item, Result>,
): Submit<Item, Result> {
  async function flush(items: Item[]): Promise<Result[]> {
    const byOrg = new Map<string, Item[]>();
    for (const item of items) {
      const group = byOrg.get(item.org_id);
      if (group) group.push(item);
      else byOrg.set(item.org_id, [item]);
    }
    const groups = [...byOrg].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
    const rows = await db.call(procedure, groups);
    const results = new Map(groups.flat().map((item, index) => [item, rows[index]]));
    return items.map((item) => results.get(item) as Result);
  }
  return createBatcher(flush, (item) => item.org_id);
}
