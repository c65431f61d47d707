import { STATUS_CODES } from "node:http";
import { cleanText, cutText, isRecord } from "@flotilla/protocol";
import { decodeJsonBytes } from "../json/decode.ts";
import { parseJson } from "../json/exact-json.ts";
import type { PushResult } from "./push.ts";
import type { Outcome } from "./steps/end-task.ts";

const LONGEST_REASON = 4096;

type Answered = Extract<PushResult, { kind: "answered" }>;

export const isBusy = ({ status }: Answered): boolean => status === 429 || status === 503;

/** An answer as JSON. One that is anything else is kept as a string. */
function readBody(body: Buffer): { text: string | undefined; value: unknown } {
  if (body.length === 0) return { text: undefined, value: undefined };
  try {
    const text = decodeJsonBytes(body);
    return { text, value: parseJson(text) };
  } catch {
    return { text: JSON.stringify(body.toString()), value: undefined };
  }
}

const shorten = (text: string): string => cutText(cleanText(text), LONGEST_REASON);

/** Why an agent answered 300 or above: its own `error` string, else the status in words. */
export function refusalReason(answer: Answered): string {
  const { value } = readBody(answer.body);
  const own = isRecord(value) && typeof value.error === "string" && value.error.trim() !== "" ? value.error : undefined;
  return shorten(own ?? STATUS_CODES[answer.status] ?? `HTTP ${answer.status}`);
}

/** How a push ends its task. */
export function outcomeOf(result: PushResult): Outcome {
  if (result.kind === "failed")
    return { state: "failed", row_status: "error", error_code: result.code, error: result.reason };
  const { text: response, value } = readBody(result.body);
  if (isBusy(result)) {
    return {
      state: "failed",
      row_status: "error",
      error_code: "agent_busy",
      error: `the agent is busy (HTTP ${result.status})`,
    };
  }
  if (result.status >= 300) {
    const what = result.status < 400 ? "a redirect, which is never followed" : refusalReason(result);
    return {
      state: "failed",
      row_status: "error",
      response,
      error_code: "agent_error",
      error: `the agent answered HTTP ${result.status}: ${what}`,
    };
  }
  if (isRecord(value) && isRecord(value.error)) {
    const said = typeof value.error.message === "string" ? value.error.message.trim() : "";
    const error = shorten(`the agent answered with an error: ${said || "no reason given"}`);
    return { state: "failed", row_status: "ok", response, error_code: "agent_error", error };
  }
  return { state: "completed", row_status: "ok", response };
}
