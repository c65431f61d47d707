import { textOfParts } from "@flotilla/protocol";
import { endsTurn, type Part, type Status, textPart } from "../a2a/model.ts";
import { readEvent } from "../a2a/read-wire.ts";
import type { TaskFold } from "../a2a/task-fold.ts";
import { writePart } from "../a2a/write-wire.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { SCHEDULE_CALLER } from "../schedules/history-steps.ts";
import type { Outcome } from "../tasks/steps/finish-turn.ts";
import { type AgentAnswer, shorten } from "./agent-link.ts";
import type { PushFailure, PushOrder } from "./push-order.ts";

export const failureOutcome = ({ code, message }: PushFailure): Outcome => ({
  state: "failed",
  row_status: "error",
  error_code: code,
  error: message,
});

/** How an answer that is a refusal or an error ends its task. Nothing for any other. */
export function refusalOutcome(answer: AgentAnswer): Outcome | undefined {
  const { status, text: response, rpcError } = answer;
  if (answer.isBusy)
    return {
      state: "failed",
      row_status: "error",
      error_code: "agent_busy",
      error: `the agent is busy (HTTP ${status})`,
    };
  const failed = { state: "failed", response, error_code: "agent_error" } as const;
  if (status >= 300) {
    const what = status < 400 ? "a redirect, which is never followed" : answer.reason;
    return { ...failed, row_status: "error", error: `the agent answered HTTP ${status}: ${what}` };
  }
  if (!rpcError) return undefined;
  const reason =
    typeof rpcError.message === "string" && rpcError.message.trim() !== "" ? rpcError.message : "no reason given";
  return { ...failed, row_status: "ok", error: shorten(`the agent answered with an error: ${reason}`) };
}

const isBlank = (part: Part): boolean => part.kind === "text" && textOfParts([part]).trim() === "";

/** The outcome that an agent chose itself. Only an agent can be sent the answer later, so only for one are the parts kept. */
export function answerOutcome(
  status: Status,
  parts: Part[],
  task: Pick<PushOrder, "sourceId" | "door" | "caller">,
): Outcome {
  const state = (status.state === "auth-required" ? "input-required" : status.state) as Outcome["state"];
  const text = textOfParts(parts);
  const forChat = task.caller === "canvas" ? text : undefined;
  const gaveUp = state === "failed" || state === "rejected" || state === "canceled";
  return {
    state,
    row_status: "ok",
    error: gaveUp ? shorten(text || `the agent reported the task as ${state}`) : undefined,
    answer_parts: task.sourceId ? stringifyExact(parts.map((part) => writePart(part, "0.3"))) : undefined,
    answer_text: task.door === "delegation" ? text || (parts.length > 0 ? stringifyExact(parts) : "") : forChat,
    has_content: task.caller.startsWith(SCHEDULE_CALLER) ? !parts.every(isBlank) : undefined,
  };
}

/** How a turn ends, given the agent's last answer and all that it has said. */
export function turnOutcome(answer: AgentAnswer, said: TaskFold, order: PushOrder): Outcome {
  const refusal = refusalOutcome(answer);
  if (refusal) return refusal;
  const { text: response, envelope, body } = answer;
  if (endsTurn(said.status.state)) return { response, ...answerOutcome(said.status, said.answerParts(), order) };
  if (order.door === "standard") {
    const error = readEvent(envelope.result)
      ? "the agent answered with an unfinished task that has no id"
      : "the agent's answer is neither an A2A message nor a task";
    return { state: "failed", row_status: "error", response, error_code: "invalid_agent_response", error };
  }
  // Simple agents answer the proxy in any shape they like.
  const parts = body.length > 0 ? [textPart(body.toString())] : [];
  return { ...answerOutcome({ state: "completed" }, parts, order), response };
}
