import { defineRoutine } from "@flotilla/db";
import { spendOf } from "../../workspaces/conditions.ts";
import { mayReachSql } from "../../workspaces/reach.ts";
import { queueIsFull } from "./push-queue.ts";

export type Refusal =
  | "target_missing"
  | "sender_missing"
  | "sender_enrolling"
  | "out_of_reach"
  | "over_budget"
  | "too_large"
  | "inbox_full"
  | "queue_full"
  | "unavailable"
  | "bad_parent"
  | "too_many_hops"
  | "task_missing"
  | "task_ended"
  | "task_busy"
  | "task_full"
  | "wrong_context";

/** Why this sender may not address this target at all. */
export const whyForbidden = defineRoutine(
  "why_forbidden",
  "(target workspaces, sender uuid) returns text",
  `declare
     source workspaces;
   begin
     if target.id is null or target.status = 'removed' then return 'target_missing'; end if;
     if sender is null then return null; end if;
     select * into source from workspaces w where w.id = sender and w.org_id = target.org_id;
     if not found or source.status = 'removed' then return 'sender_missing'; end if;
     if source.enrollment_open_until > now() then return 'sender_enrolling'; end if;
     return case when not ${mayReachSql("source", "target")} then 'out_of_reach' end;
   end`,
);

/** Why the target cannot take this message now. */
export const whyNotNow = defineRoutine(
  "why_not_now",
  "(target workspaces, step jsonb) returns text",
  `begin
     if ${spendOf("target")} >= target.budget_limit then return 'over_budget'; end if;
     if target.delivery_mode = 'push' and (target.status = 'paused' or target.url = '') then return 'unavailable'; end if;
     -- The inbox routes take larger messages than a page of the log does.
     if target.delivery_mode = 'poll' and (step->>'overflows_inbox')::boolean and (step->>'door' <> 'standard' or exists (
       select from feeds f where f.org_id = target.org_id and f.workspace_id = target.id and f.handed_seq > 0 and not f.uses_inbox))
     then
       return 'too_large';
     end if;
     if ${queueIsFull("target.id")} then
       return case when target.delivery_mode = 'poll' then 'inbox_full' else 'queue_full' end;
     end if;
     return null;
   end`,
);
