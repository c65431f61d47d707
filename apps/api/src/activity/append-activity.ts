import { defineRoutine } from "@flotilla/db";
import { ringSql } from "../events/doorbell.ts";
import { ORDERED_ID_SQL } from "../tasks/ordered-id.ts";

/** The time in microseconds, to the whole millisecond. */
export const CLOCK_SEQ = "floor(extract(epoch from clock_timestamp()) * 1000)::bigint * 1000";

/**
 * The `seq` of the `nth` new row of a log. Rows are a millisecond apart, so that clients with coarser clocks also see
 * their times rise. A burst that has run a second ahead of the clock goes on in microseconds.
 */
export const nextSeqSql = (last: string, clock: string, nth = "1"): string =>
  `least(greatest(${clock} - 1000, ${last}) + 1000 * ${nth}, greatest(${clock} + 1000000, ${last}) + ${nth})`;

export const seqTimeSql = (seq: string): string => `timestamptz 'epoch' + ${seq} * interval '1 microsecond'`;

/** Appends to a workspace's log, whose feed the caller holds, and gives the row's `seq`. */
export const appendActivity = defineRoutine(
  "append_activity",
  "(entry activity) returns bigint",
  `declare
     clock bigint := ${CLOCK_SEQ};
   begin
     update feeds f set last_seq = ${nextSeqSql("f.last_seq", "clock")}
     where f.org_id = entry.org_id and f.workspace_id = entry.workspace_id
     returning f.last_seq into strict entry.seq;
     entry.id := ${ORDERED_ID_SQL};

     insert into activity (id, org_id, workspace_id, seq, activity_type, source_id, target_id, method, summary, status,
                           duration_ms, error_detail, request_body, response_body, task_id, kind, sender_label, in_inbox, created_at)
     values (entry.id, entry.org_id, entry.workspace_id, entry.seq, entry.activity_type, entry.source_id, entry.target_id,
             entry.method, entry.summary, entry.status, entry.duration_ms, entry.error_detail, entry.request_body,
             entry.response_body, entry.task_id, entry.kind, entry.sender_label, coalesce(entry.in_inbox, false),
             ${seqTimeSql("entry.seq")});
     ${ringSql("activity", { org: "entry.org_id", workspace: "entry.workspace_id", id: "entry.id" })};
     return entry.seq;
   end`,
);
