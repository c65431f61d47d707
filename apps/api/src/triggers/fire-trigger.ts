import { formatBytes, limits, type WorkspaceStatus } from "@flotilla/protocol";
import { AppError } from "../errors.ts";
import type { Services } from "../services.ts";
import { digest } from "../tasks/describe-message.ts";
import { refusalError } from "../tasks/refusal-errors.ts";
import type { Refusal } from "../tasks/steps/refusals.ts";
import { type Trigger, triggerMessage } from "./trigger-message.ts";

const UNAVAILABLE_RETRY_SECS = 60;

export interface Fired {
  taskId: string;
  /** An earlier request with the same key made the task. */
  repeated: boolean;
}

/** Resolves once the trigger's task is committed. `key` counts within one caller. */
export async function fireTrigger(app: Services, orgId: string, trigger: Trigger, key?: string): Promise<Fired> {
  const dedupe_key = key && digest(trigger.caller, key);
  const submission = await app.engine.submit(orgId, { ...triggerMessage(trigger), dedupe_key });
  if (submission.verdict === "refused") throw explain(submission.refusal, submission.status);
  return { taskId: submission.task_id, repeated: submission.verdict === "duplicate" };
}

/** The sender is a program, which goes by `Retry-After` and cannot send a file instead. */
function explain(refusal: Refusal, status: WorkspaceStatus | null): AppError {
  const error = refusalError(refusal, status);
  if (refusal === "unavailable")
    return new AppError(error.code, error.message, { ...error.details, retryAfterSecs: UNAVAILABLE_RETRY_SECS });
  if (refusal !== "too_large") return error;
  const page = formatBytes(limits.inboxPageBytes);
  return new AppError(
    "too_large",
    `the message would overflow the agent's inbox page of ${page}, which holds it twice`,
  );
}
