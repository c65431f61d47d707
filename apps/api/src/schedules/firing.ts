import type { StepScope } from "../tasks/commit.ts";
import { orderedId } from "../tasks/ordered-id.ts";
import { triggerMessage } from "../triggers/trigger-message.ts";
import type { Firing } from "./fire-steps.ts";
import { SCHEDULE_CALLER } from "./history-steps.ts";
import type { ScheduleRecord } from "./settings.ts";

export const followUpsLeft = (row: ScheduleRecord): number => Math.max(row.maxChain - row.chainDepth, 0);

/** A model sees only the text, so that is where a chain says how it goes on. */
function textOf(row: ScheduleRecord): string {
  if (row.maxChain === 0) return row.prompt;
  const left = followUpsLeft(row);
  const advice = left > 0 ? "To be woken about this again, call follow_up with this id." : "This is the last.";
  return `${row.prompt}\n\n[Schedule ${row.id}. Follow-ups left: ${left}. ${advice}]`;
}

/** What a run of this schedule sends and records, with the scope of the step that does so. */
export function firingOf(row: ScheduleRecord): { scope: StepScope; firing: Firing } {
  const named = { schedule_id: row.id, schedule_name: row.name };
  const message = triggerMessage({
    caller: `${SCHEDULE_CALLER}${row.id}`,
    label: row.name ? `Schedule: ${row.name}` : "Schedule",
    targetId: row.workspaceId,
    text: textOf(row),
    metadata: { ...named, follow_ups_left: followUpsLeft(row) },
  });
  const request = JSON.stringify({ ...named, cron_expr: row.cronExpr, prompt: row.prompt });
  return {
    scope: { orgId: row.orgId, feeds: [row.workspaceId], bytes: message.request.length + request.length },
    firing: { id: row.id, message: { id: orderedId(), ...message }, request },
  };
}
