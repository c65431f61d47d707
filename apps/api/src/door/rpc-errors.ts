import {
  A2A_ERROR_CODE,
  A2AError,
  ERROR_INFO_TYPE,
  RequestMalformedError,
  TaskNotCancelableError,
  TaskNotFoundError,
  toJsonRpcError,
  UnsupportedOperationError,
} from "@a2a-js/sdk/errors";
import type { Json } from "../a2a/model.ts";
import type { Ctx } from "../ctx.ts";
import type { ErrorCode } from "../errors.ts";
import { errorHeaders, toAppError } from "../http/respond.ts";
import type { TaskView } from "../tasks/task-view.ts";

/** JSON-RPC's own "server error", which A2A leaves free. The protocol has no code for a platform that says no. */
const REFUSED = -32_000;

/** A JSON-RPC error object, to be sent as it is. */
export class RpcError extends Error {
  constructor(readonly body: Json) {
    super(String(body.message));
  }
}

const withReason = (code: number, message: string, reason: string, metadata: Record<string, string>): Json => ({
  code,
  message,
  data: [{ "@type": ERROR_INFO_TYPE, reason: reason.toUpperCase(), domain: "flotilla", metadata }],
});

export const protocolError = (code: number, message: string): RpcError => new RpcError({ code, message });

/** Why a push gave no answer, in a form that a caller can branch on. An agent's own error passes unchanged. */
export function deliveryError({ record, answer }: TaskView): RpcError {
  const own = answer?.envelope.error as Json | undefined;
  if (typeof own?.code === "number" && typeof own.message === "string" && own.message !== "") return new RpcError(own);
  const reason = record.errorCode ?? "agent_error";
  const code =
    reason === "invalid_agent_response" ? A2A_ERROR_CODE.INVALID_AGENT_RESPONSE : A2A_ERROR_CODE.INTERNAL_ERROR;
  return new RpcError(withReason(code, record.error ?? reason, reason, { taskId: record.id }));
}

const namedBySpec: Partial<Record<ErrorCode, new (message: string) => A2AError>> = {
  invalid_request: RequestMalformedError,
  task_not_found: TaskNotFoundError,
  task_closed: UnsupportedOperationError,
  task_not_cancelable: TaskNotCancelableError,
};

export interface RpcFailure {
  error: Json;
  status: number;
  headers?: Record<string, string>;
}

/** An error that the protocol names goes with HTTP 200, as its SDKs expect. A refusal keeps its HTTP status too. */
export function toRpcFailure(ctx: Ctx, thrown: unknown): RpcFailure {
  if (thrown instanceof RpcError) return { error: thrown.body, status: 200 };
  if (thrown instanceof A2AError) return { error: { ...toJsonRpcError(thrown) }, status: 200 };
  const error = toAppError(thrown, ctx.requestId, ctx.app.log);
  const Named = namedBySpec[error.code];
  if (Named) return toRpcFailure(ctx, new Named(error.message));
  const code = error.code === "internal_error" ? A2A_ERROR_CODE.INTERNAL_ERROR : REFUSED;
  return {
    error: withReason(code, error.message, error.code, { requestId: ctx.requestId }),
    status: error.status,
    headers: errorHeaders(error),
  };
}
