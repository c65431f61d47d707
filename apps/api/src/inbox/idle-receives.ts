import { defineBulkRoutine } from "@flotilla/db";
import { sightingDue } from "../workspaces/conditions.ts";

const noTask = (condition: string): string =>
  `(select true from tasks t where t.target_id = w.id and ${condition} limit 1) is null`;

/**
 * Most receives find nothing. Even a row lock makes a commit wait for the disk, so these are answered without one.
 * A message that lands meanwhile rings for its agent. One in this same batch is left for `receive` to lease.
 */
export const answerIdleReceives = defineBulkRoutine(
  "answer_idle_receives",
  `select item.place::integer,
     json_build_object('rows', '[]'::json, 'paused', w.status = 'paused', 'sighting_due', ${sightingDue("w")}) as answer
   from rows from (jsonb_to_recordset(items) as (name text, feeds uuid[])) with ordinality item(name, feeds, place),
     lateral (select * from workspaces w where w.id = item.feeds[1] and w.org_id = org offset 0) w
   where item.name = 'receive'
     and w.id <> all(array(
       select feed from jsonb_to_recordset(items) other(name text, feeds uuid[]), unnest(other.feeds) feed
       where other.name <> 'receive' and feed is not null))
     and (select f.uses_inbox from feeds f where f.org_id = org and f.workspace_id = w.id)
     and ${noTask("t.state = 'submitted' and t.delivery = 'poll'")}
     and ${noTask("t.state = 'working' and t.delivery = 'poll' and t.leases is null")}
     and ${noTask("t.state = 'working' and t.leases is not null and t.due_at <= now()")}`,
);
