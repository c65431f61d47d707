import { createBatcher, type Submit } from "./batch.ts";
import type { Database } from "./database.ts";
import { defineProcedure, enterOrg, type Procedure } from "./routines.ts";

export interface OrgItem {
  org_id: string;
}

export type OrgBatch<Item extends OrgItem, Result> = Procedure<Item[][], Result>;

/**
 * A procedure that handles a batch of items, each under the row-level security of its own org.
 * `lock` runs once per org and sees `org` and `items`. `handle` is an expression over `org` and `item` that gives JSON.
 */
export function defineOrgBatch<Item extends OrgItem, Result>(
  label: string,
  steps: { lock?: string; handle: string },
): OrgBatch<Item, Result> {
  return defineProcedure(
    label,
    `declare
       items jsonb;
       item jsonb;
       org uuid;
     begin
       for items in select jsonb_array_elements(input) loop
         org := items->0->>'org_id';
         ${enterOrg("org")};
         ${steps.lock ?? ""}
         for item in select jsonb_array_elements(items) loop
           return next ${steps.handle};
         end loop;
       end loop;
     end`,
  );
}

/** Group commit for an org batch. Orgs go in id order, so that replicas take their locks in the same order. */
export function batchByOrg<Item extends OrgItem, Result>(
  db: Database,
  procedure: OrgBatch<Item, Result>,
): Submit<Item, Result> {
  return createBatcher(async (items) => {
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
  });
}
