import { cleanText, cutText, type Notify } from "@flotilla/protocol";
import { recordOwnActivity } from "../activity/report-activity.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";

const SUMMARY_CHARACTERS = 80;

/** An agent speaks to its person. */
export function notify(ctx: Ctx, id: string, { message, attachments, task_id }: Notify): Promise<void> {
  const files = (attachments ?? []).map(({ uri, name, mimeType, size }, index) => {
    if (!uri || !name) throw new AppError("invalid_request", `attachment[${index}]: uri and name are required`);
    return { kind: "file", file: { uri, name, mimeType, size: size ?? undefined } };
  });
  return recordOwnActivity(ctx, {
    entry: {
      workspace_id: id,
      activity_type: "a2a_receive",
      method: "notify",
      status: "ok",
      summary: `Agent message: ${cutText(cleanText(message), SUMMARY_CHARACTERS)}`,
      response_body: JSON.stringify({ result: message, parts: files.length > 0 ? files : undefined }),
    },
    as_answer: JSON.stringify({
      result: { kind: "message", role: "agent", parts: [{ kind: "text", text: message }, ...files] },
    }),
    answers_task: task_id,
  });
}
