import { STATUS_CODES } from "node:http";
import { type A2aVersion, cleanText, cutText, formatBytes, isRecord, limits } from "@flotilla/protocol";
import { createParser } from "eventsource-parser";
import type { Dispatcher } from "undici";
import { extensionsHeader } from "../a2a/headers.ts";
import { asJson, asText, type Json } from "../a2a/model.ts";
import { decodeJsonBytes } from "../json/decode.ts";
import { parseAnswer } from "../json/exact-json.ts";
import { NotConnected, type OutboundClient, whyBroken } from "../outbound/client.ts";
import {
  AnswerTooLarge,
  answerHeader,
  answerList,
  discardAnswer,
  plainBody,
  readAnswer,
} from "../outbound/read-answer.ts";
import type { Keyring } from "../secrets/keyring.ts";
import type { AnswerRoom } from "../shares/answers.ts";
import { openAgentAuth } from "./agent-auth.ts";
import { PushFailure, type PushOrder } from "./push-order.ts";
import type { Signer } from "./signer.ts";

const LONGEST_REASON = 4096;

export const shorten = (text: string): string => cutText(cleanText(text), LONGEST_REASON);

/** One JSON-RPC answer: a whole HTTP body, or one event of a stream. */
export class AgentAnswer {
  /** As JSON text. A body that is anything else is kept as a string. */
  readonly text: string | undefined;
  readonly envelope: Json = {};

  constructor(
    readonly body: Buffer,
    readonly status = 200,
    readonly headers: Dispatcher.ResponseData["headers"] = {},
  ) {
    try {
      this.text = decodeJsonBytes(body);
      this.envelope = asJson(parseAnswer(this.text));
    } catch {
      this.text = body.length > 0 ? JSON.stringify(body.toString()) : undefined;
    }
  }

  get rpcError(): Json | undefined {
    return isRecord(this.envelope.error) ? this.envelope.error : undefined;
  }

  get isBusy(): boolean {
    return this.status === 429 || this.status === 503;
  }

  /** Why it answered 300 or above: its own `error` string, else the status in words. */
  get reason(): string {
    const own = asText(this.envelope.error);
    return shorten(own?.trim() ? own : (STATUS_CODES[this.status] ?? `HTTP ${this.status}`));
  }
}

export interface LinkDependencies {
  outbound: OutboundClient;
  signer: Signer;
  keyring: Keyring;
}

type Address = Pick<PushOrder, "id" | "orgId" | "targetId" | "caller" | "url" | "agentAuth" | "headers">;

/** Calls one agent about one task: signed by us, with the agent's own credential and never the caller's. */
export class AgentLink {
  #url: URL;
  /** The agent has begun to answer, and so certainly has the message. */
  heard = false;
  /** The extensions that the agent says it has switched on. */
  extensions: string | undefined;

  constructor(
    private readonly deps: LinkDependencies,
    private readonly to: Address,
    private readonly room?: AnswerRoom,
  ) {
    this.#url = new URL(to.url);
  }

  /** Gives the whole answer, or for an event stream its events, in the groups in which they arrive. */
  async call(
    body: string,
    options: { version: A2aVersion; stream?: boolean; signal: AbortSignal },
  ): Promise<AgentAnswer | AsyncIterable<AgentAnswer[]>> {
    const request = {
      method: "POST",
      headers: await this.#headers(body, options),
      body,
      signal: options.signal,
    } as const;
    let answer = await this.deps.outbound.request(this.#url, request);
    // The agent did not take it, and a bare origin often means that its endpoint is the conventional one.
    if (this.#url.pathname === "/" && (answer.statusCode === 404 || answer.statusCode === 405)) {
      discardAnswer(answer);
      const conventional = new URL(`/a2a${this.#url.search}`, this.#url);
      answer = await this.deps.outbound.request(conventional, request);
      if (answer.statusCode < 300) this.#url = conventional;
    }
    this.heard = true;
    this.extensions ??= answerList(answer, extensionsHeader["1.0"]) ?? answerList(answer, extensionsHeader["0.3"]);
    const streams = answer.statusCode < 300 && /^text\/event-stream/i.test(answerHeader(answer, "content-type") ?? "");
    return streams
      ? readEvents(answer, this.room)
      : new AgentAnswer(
          await readAnswer(answer, limits.agentAnswerBytes, this.room),
          answer.statusCode,
          answer.headers,
        );
  }

  /** Asks about the agent's own task. */
  async ask(
    action: "get" | "cancel",
    task: { id: string; version: A2aVersion; tenant?: string },
    signal: AbortSignal,
  ): Promise<AgentAnswer> {
    const { id, version, tenant } = task;
    const method = {
      "0.3": { get: "tasks/get", cancel: "tasks/cancel" },
      "1.0": { get: "GetTask", cancel: "CancelTask" },
    }[version][action];
    const params = version === "1.0" ? { id, tenant } : { id };
    const answer = await this.call(JSON.stringify({ jsonrpc: "2.0", id: `${action}-${this.to.id}`, method, params }), {
      version,
      signal,
    });
    if (answer instanceof AgentAnswer) return answer;
    for await (const [first] of answer) if (first) return first;
    return new AgentAnswer(Buffer.alloc(0));
  }

  /** Says in which way a call failed. */
  explain(error: unknown): PushFailure {
    if (error instanceof PushFailure) return error;
    if (error instanceof NotConnected) {
      const code = error.code === "address_refused" ? "agent_address_refused" : "agent_unreachable";
      return new PushFailure(code, `failed to reach workspace agent: ${error.message}`);
    }
    if (error instanceof AnswerTooLarge) {
      return new PushFailure(
        "agent_broke_off",
        `the agent's answer is over the limit of ${formatBytes(limits.agentAnswerBytes)}`,
      );
    }
    const what = this.heard ? "the agent's answer broke off" : "the agent hung up without answering";
    return new PushFailure("agent_broke_off", `${what}: ${whyBroken(error)}`);
  }

  async #headers(
    body: string,
    { version, stream }: { version: A2aVersion; stream?: boolean },
  ): Promise<Record<string, string>> {
    const { id, orgId, targetId, caller, agentAuth, headers } = this.to;
    const credential = agentAuth ? await openAgentAuth(this.deps.keyring, orgId, targetId, agentAuth) : {};
    if (!credential)
      throw new PushFailure("secret_unreadable", "the workspace's agent_auth cannot be decrypted; set it again");
    const { extensions, ...trace } = headers ?? {};
    return {
      ...credential,
      ...trace,
      ...(extensions && { [extensionsHeader[version]]: extensions }),
      ...this.deps.signer.headers({ audience: targetId, caller, orgId, taskId: id, body }),
      "content-type": "application/json",
      accept: stream ? "text/event-stream, application/json" : "application/json",
      "a2a-version": version,
    };
  }
}

async function* readEvents(answer: Dispatcher.ResponseData, room?: AnswerRoom): AsyncGenerator<AgentAnswer[]> {
  const decoder = new TextDecoder();
  const ready: AgentAnswer[] = [];
  const parser = createParser({ onEvent: ({ data }) => void ready.push(new AgentAnswer(Buffer.from(data))) });
  let pendingBytes = 0;
  let allBytes = 0;
  let afterCarriageReturn = false;
  for await (const chunk of plainBody(answer)) {
    allBytes += chunk.length;
    await room?.growTo(Math.min(allBytes, limits.taskUpdatesBytes));
    const text = decoder.decode(chunk, { stream: true });
    // The parser would hold a final CR back in case an LF follows, and with it an event that is complete.
    parser.feed(text.slice(afterCarriageReturn && text.startsWith("\n") ? 1 : 0).replace(/\r\n?/g, "\n"));
    if (text !== "") afterCarriageReturn = text.endsWith("\r");
    pendingBytes = ready.length > 0 ? 0 : pendingBytes + chunk.length;
    if (pendingBytes > limits.agentAnswerBytes) throw new AnswerTooLarge();
    if (ready.length > 0) yield ready.splice(0);
  }
  // Some agents close the stream without the blank line after their last event.
  parser.feed("\n\n");
  if (ready.length > 0) yield ready;
}
