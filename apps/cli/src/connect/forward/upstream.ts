import { randomUUID } from "node:crypto";
import { Message, parseSseStream } from "@a2a-js/sdk";
import { legacyPushNotificationToV1StreamResponse } from "@a2a-js/sdk/compat/v0_3";
import { isRecord, limits } from "@flotilla/protocol";
import type { Endpoint } from "./discover.ts";
import { type AgentEvent, readEvent } from "./events.ts";
import { request } from "./http.ts";
import { type Json, parseJson } from "./json.ts";

const CANCEL_TIMEOUT_MS = 5000;
const METHODS = {
  "0.3": { send: "message/send", stream: "message/stream", get: "tasks/get", cancel: "tasks/cancel" },
  "1.0": { send: "SendMessage", stream: "SendStreamingMessage", get: "GetTask", cancel: "CancelTask" },
} as const;

/** The server answered a call with a JSON-RPC error. */
export class RpcError extends Error {
  constructor(
    message: string,
    readonly code: unknown,
  ) {
    super(message);
  }
}

/** The local A2A server, in whichever version it speaks. */
export class Upstream {
  constructor(private readonly endpoint: Endpoint) {}

  /** Sends a message that is in 0.3 spelling. */
  send(message: Json, signal: AbortSignal): AsyncGenerator<AgentEvent> {
    const { version, streaming } = this.endpoint;
    // A new task is not waited for, because it cannot be canceled until its id is known.
    const blocking = streaming || message.taskId !== undefined;
    const params =
      version === "0.3"
        ? { message, configuration: { blocking } }
        : { message: inVersion1(message), configuration: { returnImmediately: !blocking } };
    return this.#call(streaming ? "stream" : "send", params, signal);
  }

  get(id: string, signal: AbortSignal): AsyncGenerator<AgentEvent> {
    return this.#call("get", { id, historyLength: 0 }, signal);
  }

  /** Never rejects: the task may have ended, or the server gone. */
  async cancel(id: string): Promise<void> {
    const answer = this.#call("cancel", { id }, AbortSignal.timeout(CANCEL_TIMEOUT_MS));
    await answer.next().catch(() => {});
  }

  async *#call(method: keyof (typeof METHODS)["1.0"], params: Json, signal: AbortSignal): AsyncGenerator<AgentEvent> {
    const { url, version, tenant } = this.endpoint;
    const response = await request(url, {
      body: { jsonrpc: "2.0", id: randomUUID(), method: METHODS[version][method], params: { ...params, tenant } },
      headers: {
        "Content-Type": "application/json",
        Accept: method === "stream" ? "text/event-stream" : "application/json",
        "A2A-Version": version,
      },
      signal,
    });
    if (!response.headers.get("content-type")?.startsWith("text/event-stream")) {
      yield readAnswer(await response.text(), response.status);
      return;
    }
    for await (const { data } of parseSseStream(response, limits.agentAnswerBytes)) {
      yield readAnswer(data, response.status);
    }
  }
}

function readAnswer(text: string, status: number): AgentEvent {
  const { result, error } = parseJson(text);
  if (isRecord(error)) throw new RpcError(`the A2A server answered with an error: ${error.message}`, error.code);
  if (status >= 300) throw new Error(`the A2A server answered HTTP ${status}`);
  return readEvent(result);
}

/** The official SDK exports its translation of messages only under this name. */
function inVersion1(message: Json): unknown {
  return Message.toJSON(legacyPushNotificationToV1StreamResponse(message).payload?.value as Message);
}
