import { defineRoutine } from "@flotilla/db";
import { ringSql } from "../events/doorbell.ts";

/**
 * Appends to a workspace's log, whose feed the caller holds, and gives the row's `seq`.
 * Rows are a millisecond apart, so that clients with coarser clocks also see their times rise. A burst that has run
 * a second ahead of the clock goes on in microseconds.
 */
export const appendActivity = defineRoutine(
  "append_activity",
  "(entry activity) returns bigint",
  `declare
     clock bigint := floor(extract(epoch from clock_timestamp()) * 1000) * 1000;
   begin
     update feeds f set last_seq = greatest(clock, f.last_seq + case when f.last_seq < clock + 1000000 then 1000 else 1 end)
     where f.org_id = entry.org_id and f.workspace_id = entry.workspace_id
     returning f.last_seq into strict entry.seq;
     entry.id := gen_random_uuid();

     insert into activity (id, org_id, workspace_id, seq, activity_type, source_id, target_id, method, summary, status,
                           duration_ms, error_detail, request_body, response_body, task_id, kind, sender_label, in_inbox, created_at)
     values (entry.id, entry.org_id, entry.workspace_id, entry.seq, entry.activity_type, entry.source_id, entry.target_id,
             entry.method, entry.summary, entry.status, entry.duration_ms, entry.error_detail, entry.request_body,
             entry.response_body, entry.task_id, entry.kind, entry.sender_label, coalesce(entry.in_inbox, false),
             timestamptz 'epoch' + entry.seq * interval '1 microsecond');
     ${ringSql("activity", { org: "entry.org_id", workspace: "entry.workspace_id", id: "entry.id" })};
     return entry.seq;
   end`,
);
