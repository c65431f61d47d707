import { textOfParts } from "@flotilla/protocol";
import type { Part, Status } from "../a2a/model.ts";
import { writePart } from "../a2a/write-wire.ts";
import { stringifyExact } from "../json/exact-json.ts";
import type { Outcome } from "../tasks/steps/finish-turn.ts";
import { type AgentAnswer, shorten } from "./agent-link.ts";
import type { PushFailure } from "./push-order.ts";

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

/** The outcome that an agent chose itself. Only an agent can be sent the answer later, so only for one are the parts kept. */
export function answerOutcome(status: Status, parts: Part[], task: { sourceId: string | null; door: string }): Outcome {
  const state = (status.state === "auth-required" ? "input-required" : status.state) as Outcome["state"];
  const text = textOfParts(parts);
  const gaveUp = state === "failed" || state === "rejected" || state === "canceled";
  return {
    state,
    row_status: "ok",
    error: gaveUp ? shorten(text || `the agent reported the task as ${state}`) : undefined,
    answer_parts: task.sourceId ? stringifyExact(parts.map((part) => writePart(part, "0.3"))) : undefined,
    answer_text: task.door === "delegation" ? text || (parts.length > 0 ? stringifyExact(parts) : "") : undefined,
  };
}
