import { A2A_ERROR_CODE } from "@a2a-js/sdk/errors";
import { textOfParts } from "@flotilla/protocol";
import { agentMessage, type Json, textPart } from "../a2a/model.ts";
import { readEvent } from "../a2a/read-wire.ts";
import type { SendRequest } from "../a2a/send-request.ts";
import { writeEvent, writeMessage } from "../a2a/write-wire.ts";
import { AppError } from "../errors.ts";
import { json } from "../http/respond.ts";
import type { FirstWord } from "../push/delivery.ts";
import { agentBusy } from "../tasks/refusal-errors.ts";
import type { TaskView } from "../tasks/task-view.ts";

/** Some agents report a message as failed when the answer to it has no `result`. */
export const platformNotice = (text: string): Json => ({
  kind: "message",
  role: "agent",
  parts: [textPart(`[Platform notice] ${text}`)],
});

/** The agent's own answer, untouched, or the error that stands for it. */
export function pushResponse(word: Exclude<FirstWord, { kind: "requeued" }>): Response {
  if (word.kind === "failed") {
    const { code, message } = word.failure;
    if (code === "agent_unreachable")
      throw new AppError(code, "failed to reach workspace agent", { extra: { detail: message } });
    if (code === "agent_address_refused" || code === "canceled") throw new AppError(code, message);
    throw new AppError(code, message, {
      extra: { delivery_confirmed: word.confirmed },
      status: code === "agent_timeout" ? 504 : 502,
    });
  }
  const { answer, version } = word;
  const { status } = answer;
  if (answer.isBusy) throw agentBusy("the agent is busy, and the message could not be queued");
  if (status >= 300)
    throw new AppError("agent_error", answer.reason, { status: status < 400 || status > 599 ? 502 : status });

  const translated = version === "1.0" && readEvent(answer.envelope.result);
  if (translated) return json({ ...answer.envelope, result: writeEvent(translated, "0.3") }, status);
  // The body is an agent's, served from our origin, so a browser must never run it.
  const headers = {
    "Content-Type": [answer.headers["content-type"] ?? "application/json"].flat()[0] as string,
    "Content-Security-Policy": "sandbox; default-src 'none'",
  };
  return new Response(status === 204 || status === 205 ? null : answer.body, { status, headers });
}

/** The outcome of a task that its sender waited for, in the shape that a push agent would have given. */
export function waitedResponse(request: SendRequest, view: TaskView): Response {
  const { id, state, error, errorCode, contextId } = view.record;
  const envelope = { jsonrpc: "2.0", id: request.envelope.id ?? null };
  const parts = view.answerParts();
  if (state !== "completed" && state !== "input-required") {
    const message = error ?? (textOfParts(parts) || `the task is ${state}`);
    return json({
      ...envelope,
      error: {
        code: A2A_ERROR_CODE.INTERNAL_ERROR,
        message,
        data: { task_id: id, state, error_code: errorCode ?? undefined },
      },
    });
  }
  // Clients read the first part's text without looking whether there is one.
  const message = agentMessage(`${id}-answer`, parts.length > 0 ? parts : [textPart("")]);
  return json({ ...envelope, result: writeMessage({ ...message, taskId: id, contextId, metadata: { state } }, "0.3") });
}
