import { appendActivity } from "../../activity/append-activity.ts";
import { defineStep } from "./step.ts";

export interface RecordActivity {
  entry: {
    workspace_id: string;
    activity_type: string;
    status: string;
    source_id?: string;
    target_id?: string;
    method?: string;
    summary?: string;
    duration_ms?: number | null;
    error_detail?: string;
    /** Both are JSON text. */
    request_body?: string;
    response_body?: string;
    in_inbox?: boolean;
  };
}

/** Appends a row that an agent wrote itself. Gives false for a workspace that is unknown or removed. */
export const record = defineStep<RecordActivity, boolean>(
  "record_activity",
  `declare
     entry activity := jsonb_populate_record(null::activity, step->'entry');
   begin
     entry.org_id := org;
     if not exists (select from workspaces w where w.id = entry.workspace_id and w.org_id = org and w.status <> 'removed') then
       return 'false';
     end if;
     perform ${appendActivity}(entry);
     return 'true';
   end`,
);
