import { formatBytes, limits, type WorkspaceStatus } from "@flotilla/protocol";
import { AppError, workspaceNotFound } from "../errors.ts";
import { OUT_OF_REACH } from "../workspaces/reach.ts";
import { badParent } from "./describe-message.ts";
import { taskNotFound } from "./follow-task.ts";
import type { Refusal } from "./steps/refusals.ts";

const BUSY_RETRY_SECS = 30;

export const agentBusy = (message: string): AppError =>
  new AppError("agent_busy", message, {
    extra: { busy: true, retry_after: BUSY_RETRY_SECS },
    retryAfterSecs: BUSY_RETRY_SECS,
  });

const tooManyWaiting = `${limits.waitingTasksPerWorkspace} messages are already waiting for this agent`;

const errors: Record<Refusal, (status: WorkspaceStatus | null) => AppError> = {
  target_missing: workspaceNotFound,
  sender_missing: () => new AppError("forbidden", OUT_OF_REACH),
  out_of_reach: () => new AppError("forbidden", OUT_OF_REACH),
  sender_enrolling: () =>
    new AppError("conflict", "a workspace that is open for enrolment cannot send yet, since that would reveal its id"),
  over_budget: () => new AppError("budget_exceeded", "workspace budget limit exceeded"),
  too_large: () =>
    new AppError(
      "too_large",
      `the message would overflow the agent's inbox page of ${formatBytes(limits.inboxPageBytes)}; send a file instead`,
    ),
  inbox_full: () => new AppError("limit_reached", tooManyWaiting, { retryAfterSecs: BUSY_RETRY_SECS }),
  queue_full: () => agentBusy(`the agent is busy, and ${tooManyWaiting}`),
  unavailable: (status) => {
    const why =
      status === "paused"
        ? "workspace is paused"
        : status
          ? "workspace has no URL yet"
          : "workspace is paused or has no URL";
    return new AppError("agent_unavailable", why, { extra: { status } });
  },
  bad_parent: badParent,
  too_many_hops: () =>
    new AppError(
      "too_many_hops",
      `a chain of tasks can be ${limits.chainHops} hops long, and this message would be one more`,
    ),
  task_missing: taskNotFound,
  task_ended: () => new AppError("task_closed", "that task has ended; send a message without taskId to start another"),
  task_busy: () => new AppError("task_closed", "that task takes a further message only once its agent asks for input"),
  task_full: () =>
    new AppError(
      "too_large",
      `that task's history is over the limit of ${formatBytes(limits.taskUpdatesBytes)}; start another`,
    ),
  wrong_context: () =>
    new AppError("invalid_request", "contextId must be that of the task, or left out", {
      extra: { field: "contextId" },
    }),
};

export const refusalError = (refusal: Refusal, status: WorkspaceStatus | null): AppError => errors[refusal](status);

export const refusalReasons = Object.fromEntries(
  Object.entries(errors).map(([refusal, error]) => [refusal, error(null).message]),
);
