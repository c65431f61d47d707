import { cleanText, cutText, type Notify } from "@flotilla/protocol";
import { type Json, textPart } from "../a2a/model.ts";
import { recordOwnActivity } from "../activity/report-activity.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { possibleAnswer } from "../tasks/describe-message.ts";
import type { RecordActivity } from "../tasks/steps/record-activity.ts";
import { CHAT_SUMMARY_CHARACTERS } from "../tasks/steps/task-log.ts";

/** The row of the log that is one line of an agent in its chat. `parts` are what it holds besides text. */
export const notifyEntry = (id: string, message: string, parts: Json[]): RecordActivity["entry"] => ({
  workspace_id: id,
  activity_type: "a2a_receive",
  method: "notify",
  status: "ok",
  summary: `Agent message: ${cutText(cleanText(message), CHAT_SUMMARY_CHARACTERS)}`,
  response_body: stringifyExact({ result: message, parts: parts.length > 0 ? parts : undefined }),
});

/** An agent speaks to its person. */
export function notify(ctx: Ctx, id: string, { message, attachments, task_id }: Notify): Promise<void> {
  const files = (attachments ?? []).map(({ uri, name, mimeType, size }, index) => {
    if (!uri || !name)
      throw new AppError("invalid_request", `attachment[${index}]: uri and name are required`, {
        extra: { field: `attachments[${index}]` },
      });
    return { kind: "file", file: { uri, name, mimeType, size: size ?? undefined } };
  });
  return recordOwnActivity(ctx, {
    entry: notifyEntry(id, message, files),
    as_answer: possibleAnswer([textPart(message), ...files], task_id),
  });
}
