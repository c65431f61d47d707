import { formatBytes, limits } from "@flotilla/protocol";
import { errorCode, NotConnected, type OutboundClient } from "../outbound/client.ts";
import { AnswerTooLarge, answerHeader, discardAnswer, readAnswer } from "../outbound/read-answer.ts";

export type PushFailureCode =
  | "agent_address_refused"
  | "agent_unreachable"
  | "agent_timeout"
  | "agent_broke_off"
  | "platform_unavailable"
  | "workspace_removed";

export interface PushFailure {
  code: PushFailureCode;
  reason: string;
}

export type PushResult =
  | { kind: "answered"; status: number; contentType: string | undefined; body: Buffer }
  /** `confirmed` is true when the agent had begun to answer, and so certainly has the message. */
  | ({ kind: "failed"; confirmed: boolean } & PushFailure);

export interface PushRequest {
  url: string;
  body: string;
  headers: Record<string, string>;
  /** Aborted with a `PushFailure`. */
  signal: AbortSignal;
}

/** Sends a message to an agent's URL, once: a message that may have arrived is never repeated. */
export async function push(outbound: OutboundClient, request: PushRequest): Promise<PushResult> {
  const { body, signal } = request;
  const options = {
    method: "POST",
    headers: { ...request.headers, "content-type": "application/json" },
    body,
    signal,
  } as const;
  let confirmed = false;
  try {
    const url = new URL(request.url);
    let answer = await outbound.request(url, options);
    // The agent did not take it, and a bare origin often means that its endpoint is the conventional one.
    if (url.pathname === "/" && (answer.statusCode === 404 || answer.statusCode === 405)) {
      discardAnswer(answer);
      url.pathname = "/a2a";
      answer = await outbound.request(url, options);
    }
    confirmed = true;
    const contentType = answerHeader(answer, "content-type");
    return {
      kind: "answered",
      status: answer.statusCode,
      contentType,
      body: await readAnswer(answer, limits.agentAnswerBytes),
    };
  } catch (error) {
    return {
      kind: "failed",
      confirmed,
      ...(signal.aborted ? (signal.reason as PushFailure) : explain(error, confirmed)),
    };
  }
}

function explain(error: unknown, confirmed: boolean): PushFailure {
  if (error instanceof NotConnected) {
    const code = error.code === "address_refused" ? "agent_address_refused" : "agent_unreachable";
    return { code, reason: `failed to reach workspace agent: ${error.message}` };
  }
  if (error instanceof AnswerTooLarge) {
    return {
      code: "agent_broke_off",
      reason: `the agent's answer is over the limit of ${formatBytes(limits.agentAnswerBytes)}`,
    };
  }
  const what = confirmed ? "the agent's answer broke off" : "the agent closed the connection without answering";
  return { code: "agent_broke_off", reason: `${what} (${errorCode(error)})` };
}
