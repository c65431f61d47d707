import type { Ctx } from "../ctx.ts";
import type { Http } from "../http/route.ts";

export const TASK_ID_HEADER = "X-Flotilla-Task-Id";

/** Once a message is stored, its answer names the task and the audit log has it, however the delivery then goes. */
export function noteTask(ctx: Ctx, http: Http, taskId: string, targetId: string): Promise<void> {
  http.env.outgoing.setHeader(TASK_ID_HEADER, taskId);
  ctx.audit.note({ task_id: taskId }, targetId);
  return ctx.audit.ensureWritten();
}
