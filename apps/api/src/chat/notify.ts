import { cleanText, cutText, type Notify } from "@flotilla/protocol";
import { type Json, textPart } from "../a2a/model.ts";
import type { Ctx } from "../ctx.ts";
import { AppError, workspaceNotFound } from "../errors.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { possibleAnswer } from "../tasks/describe-message.ts";
import type { RecordActivity } from "../tasks/steps/record-activity.ts";
import { CHAT_SUMMARY_CHARACTERS } from "../tasks/steps/task-log.ts";

const summaryOf = (message: string): string => cutText(cleanText(message), CHAT_SUMMARY_CHARACTERS);

/** The row of the log that is one line of an agent in its chat. `parts` are what it holds besides text. */
export const notifyEntry = (id: string, message: string, parts: Json[], critical = false): RecordActivity["entry"] => ({
  workspace_id: id,
  activity_type: "a2a_receive",
  method: "notify",
  status: "ok",
  summary: `Agent message: ${summaryOf(message)}`,
  response_body: stringifyExact({
    result: message,
    parts: parts.length > 0 ? parts : undefined,
    critical: critical || undefined,
  }),
});

function outOfPings(waitSecs: number): AppError {
  const secs = Math.ceil(waitSecs);
  const wait = secs < 120 ? `${secs} second${secs === 1 ? "" : "s"}` : `${Math.ceil(secs / 60)} minutes`;
  return new AppError(
    "ping_budget_exceeded",
    `this workspace has used up its ping budget, and gets its next unprompted message in ${wait}. This one is held back, and kept in the activity log. Mark a message critical only if it cannot wait`,
    { retryAfterSecs: secs, extra: { retry_after: secs } },
  );
}

/** An agent speaks to its person. */
export async function notify(
  ctx: Ctx,
  id: string,
  { message, attachments, task_id, critical }: Notify,
): Promise<"sent" | "held_back"> {
  const files = (attachments ?? []).map(({ uri, name, mimeType, size }, index) => {
    if (!uri || !name)
      throw new AppError("invalid_request", `attachment[${index}]: uri and name are required`, {
        extra: { field: `attachments[${index}]` },
      });
    return { kind: "file", file: { uri, name, mimeType, size: size ?? undefined } };
  });
  const entry = notifyEntry(id, message, files, critical === true);
  const scope = { orgId: ctx.orgId, feeds: [id], bytes: 3 * (entry.response_body?.length ?? 0) };
  const notified = await ctx.app.commit("notify", scope, {
    entry,
    held_back: {
      activity_type: "agent_log",
      status: "held_back",
      source_id: id,
      summary: `Held back: ${summaryOf(message)}`,
    },
    as_answer: possibleAnswer([textPart(message), ...files], task_id),
    critical: critical === true,
  });
  if (!notified) throw workspaceNotFound();
  if (notified.wait_secs === null) return "sent";
  // An agent that polls its log has no other way to finish a task, and some stop for good when a reply is refused.
  if (notified.ended_task) return "held_back";
  throw outOfPings(notified.wait_secs);
}
