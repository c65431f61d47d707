import { formatBytes, limits, type WorkspaceStatus } from "@flotilla/protocol";
import { AppError, workspaceNotFound } from "../errors.ts";
import type { PushResult } from "../tasks/push.ts";
import { isBusy, refusalReason } from "../tasks/push-outcome.ts";
import type { Refusal } from "../tasks/steps/accept-message.ts";
import { OUT_OF_REACH } from "../workspaces/reach.ts";

const BUSY_RETRY_SECS = 30;

const busy = (message: string): AppError =>
  new AppError("agent_busy", message, {
    extra: { busy: true, retry_after: BUSY_RETRY_SECS },
    retryAfterSecs: BUSY_RETRY_SECS,
  });

export function refusalError(refusal: Refusal, status: WorkspaceStatus | null): AppError {
  switch (refusal) {
    case "target_missing":
      return workspaceNotFound();
    case "sender_missing":
    case "out_of_reach":
      return new AppError("forbidden", OUT_OF_REACH);
    case "sender_enrolling":
      return new AppError(
        "conflict",
        "a workspace that is open for enrolment cannot send yet, since that would reveal its id",
      );
    case "too_large":
      return new AppError(
        "too_large",
        `the message would overflow the agent's inbox page of ${formatBytes(limits.inboxPageBytes)}; send a file instead`,
      );
    case "inbox_full":
      return new AppError(
        "limit_reached",
        `${limits.waitingTasksPerWorkspace} messages are already waiting for this agent`,
        { retryAfterSecs: BUSY_RETRY_SECS },
      );
    case "unavailable":
      return new AppError(
        "agent_unavailable",
        status === "paused" ? "workspace is paused" : "workspace has no URL yet",
        { extra: { status } },
      );
  }
}

/** The agent's own answer, untouched, or the error that stands for it. */
export function pushResponse(result: PushResult): Response {
  if (result.kind === "failed") {
    const { code, reason, confirmed } = result;
    if (code === "agent_unreachable")
      throw new AppError(code, "failed to reach workspace agent", { extra: { detail: reason } });
    if (code === "agent_address_refused") throw new AppError(code, reason);
    throw new AppError(code, reason, {
      extra: { delivery_confirmed: confirmed },
      status: code === "agent_timeout" ? 504 : 502,
    });
  }
  if (isBusy(result)) throw busy("the agent is busy; try again later");
  const { status, body, contentType } = result;
  if (status >= 300)
    throw new AppError("agent_error", refusalReason(result), { status: status < 400 || status > 599 ? 502 : status });
  // The body is an agent's, served from our origin, so a browser must never run it.
  const headers = {
    "Content-Type": contentType ?? "application/json",
    "Content-Security-Policy": "sandbox; default-src 'none'",
  };
  return new Response(status === 204 || status === 205 ? null : body, { status, headers });
}
