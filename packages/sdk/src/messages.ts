import { randomUUID } from "node:crypto";
import { answerSections, answerText, isRecord, scalarText } from "@flotilla/protocol";
import { ApiError, TaskError } from "./errors.ts";
import { backOff } from "./http/backoff.ts";
import { type HttpClient, rpcReason } from "./http/client.ts";
import { segment } from "./http/segment.ts";

// Under the idle limit of common proxies. The same message is then sent again, which only waits on.
const WAIT_SECS = 50;

/** An A2A part in 0.3 spelling: `{ kind: "text", text }`, `{ kind: "file", file }` or `{ kind: "data", data }`. */
export type Part = Record<string, unknown>;

export type Content = string | Part[];

export interface SendOptions {
  /** Continues a conversation. */
  contextId?: string;
  /** Answers a task that is `input-required`. */
  taskId?: string;
  /** The task on whose behalf this is sent. */
  parentTaskId?: string;
  /** A message is delivered once per id, however often it is sent. By default a new one. */
  messageId?: string;
  /** Stop waiting after this long. The task goes on, and the answer then has the state that it is in. */
  waitSecs?: number;
  signal?: AbortSignal;
}

export interface Answer {
  /** The whole text of the answer. */
  text: string;
  parts: Part[];
  /** `submitted` or `working` only when `waitSecs` ran out. */
  state: "completed" | "input-required" | "submitted" | "working";
  taskId: string;
  contextId: string | undefined;
  /** Its text, so that an answer can go straight into a template string. */
  toString(): string;
}

export const toParts = (content: Content): Part[] =>
  typeof content === "string" ? [{ kind: "text", text: content }] : content;

type RpcAnswer = { result?: unknown; error?: unknown };

/** Sends through the standard door and waits for the answer. Every retry has the same `messageId`, so none duplicates it. */
export async function sendMessage(
  http: HttpClient,
  to: string,
  content: Content,
  options: SendOptions = {},
): Promise<Answer> {
  const { contextId, taskId, parentTaskId, messageId = randomUUID(), waitSecs = Infinity, signal } = options;
  const metadata = parentTaskId ? { parent_task_id: parentTaskId } : undefined;
  const message = { kind: "message", role: "user", messageId, parts: toParts(content), contextId, taskId, metadata };
  const body = {
    jsonrpc: "2.0",
    id: messageId,
    method: "message/send",
    params: { message, configuration: { blocking: waitSecs > 0, historyLength: 0 } },
  };
  const giveUpAt = Date.now() + waitSecs * 1000;
  for (let early = 0; ; ) {
    const askedAt = Date.now();
    const secs = Math.max(Math.min(WAIT_SECS, (giveUpAt - Date.now()) / 1000), 0.01);
    const headers = { "A2A-Version": "0.3", Prefer: `wait=${secs.toFixed(2)}` };
    const reply = await http.exchange("POST", `/a2a/${segment(to)}/`, {
      body,
      headers,
      signal,
      idempotent: true,
      timeoutSecs: secs + 20,
    });
    const answer = readAnswer(http.json(reply), reply.headers.get("x-flotilla-task-id") ?? undefined);
    if (answer.state === "completed" || answer.state === "input-required" || Date.now() >= giveUpAt) return answer;
    // A replica that is stopping answers without waiting.
    if (Date.now() - askedAt < Math.min(secs * 500, 1000)) await backOff(Math.min(++early, 3), undefined, signal);
  }
}

/** Reads or cancels a task that this credential sent. */
export async function callTask(
  http: HttpClient,
  to: string,
  method: "tasks/get" | "tasks/cancel",
  id: string,
  signal?: AbortSignal,
): Promise<RpcAnswer> {
  const body = { jsonrpc: "2.0", id, method, params: { id, historyLength: 0 } };
  const answer = await http.request<RpcAnswer>("POST", `/a2a/${segment(to)}/`, { body, signal, idempotent: true });
  if (isRecord(answer.error))
    throw new ApiError(reasonOf(answer.error), 200, rpcReason(answer.error) ?? "rpc_error", { ...answer });
  return answer;
}

const reasonOf = (error: Record<string, unknown>): string => scalarText(error.message) ?? "no reason given";

export function readAnswer(rpc: RpcAnswer, taskId: string | undefined): Answer {
  if (isRecord(rpc.error)) {
    const code = rpcReason(rpc.error);
    // Without a task, it is the request that was refused.
    throw taskId
      ? new TaskError(reasonOf(rpc.error), taskId, "failed", code ?? "agent_error")
      : new ApiError(reasonOf(rpc.error), 200, code ?? "rpc_error", { ...rpc });
  }
  const result = isRecord(rpc.result) ? rpc.result : {};
  const state = isRecord(result.status) ? (scalarText(result.status.state) ?? "unknown") : "completed";
  const text = answerText(rpc);
  if (state === "failed" || state === "canceled" || state === "rejected") {
    const code =
      isRecord(result.metadata) && typeof result.metadata.error_code === "string"
        ? result.metadata.error_code
        : undefined;
    throw new TaskError(text || `the task is ${state}`, taskId, state, code);
  }
  const answer: Answer = {
    text,
    parts: answerSections(rpc).flat(),
    state: state === "auth-required" ? "input-required" : (state as Answer["state"]),
    taskId: taskId ?? scalarText(result.id) ?? "",
    contextId: typeof result.contextId === "string" ? result.contextId : undefined,
  };
  // Not enumerable, so that it still prints, compares and clones as plain data.
  return Object.defineProperty(answer, "toString", { value: () => text });
}
