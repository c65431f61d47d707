import { createHash, randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { asJson, limits, type MessageKind, requestParts, textOfParts } from "@flotilla/protocol";
import { handleTask } from "../agent/handle-task.ts";
import type { Progress, Reply } from "../agent/inbox.ts";
import type { Run } from "../agent/run.ts";
import type { Handler } from "../agent/task.ts";
import { FlotillaError } from "../errors.ts";
import type { Part } from "../messages.ts";
import { createPushVerifier, type PushVerifier, SignatureError, type VerifiedPush } from "./verify-push.ts";

type Json = Record<string, unknown>;

// A little over the largest message, which translation between versions can grow.
const LARGEST_BODY_BYTES = 2 * limits.messageBodyBytes;
/** Longer than a signature is good for. */
const REPLAY_MEMORY_MS = 5 * 60_000;

const partsOf = ({ text, parts = [] }: { text?: string; parts?: Part[] }): Part[] =>
  text ? [{ kind: "text", text }, ...parts] : parts;
const saying = (parts: Part[]): Json | undefined =>
  parts.length > 0 ? { kind: "message", role: "agent", messageId: randomUUID(), parts } : undefined;

const artifactOf = ({
  text,
  parts,
  append: _append,
  lastChunk: _last,
  ...rest
}: NonNullable<Progress["artifact"]>): Json => ({
  artifactId: randomUUID(),
  ...rest,
  parts: partsOf({ text, parts }),
});

function answer(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size > LARGEST_BODY_BYTES) throw new SignatureError("the body is larger than any that the platform sends");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function senderOf(
  { caller }: VerifiedPush,
  message: Json,
): { kind: MessageKind; peerId: string | undefined; peerName?: string } {
  const [type, id] = caller.split(":");
  if (type === "workspace")
    return {
      kind: message.role === "agent" && asJson(message.metadata).result_of ? "result" : "peer_agent",
      peerId: id,
    };
  if (type === "canvas" || type === "token")
    return { kind: type === "canvas" ? "canvas_user" : "external", peerId: undefined };
  // Only here is the metadata the platform's own, and not the sender's.
  const { sender_label: label } = asJson(message.metadata);
  return { kind: "trigger", peerId: undefined, peerName: typeof label === "string" ? label : undefined };
}

/** A handler as an A2A 0.3 server that only the platform can call. */
export class PushEndpoint {
  readonly #verify: PushVerifier;
  /** When each message was taken, by a hash of its task and body. */
  readonly #taken = new Map<string, number>();

  constructor(
    private readonly run: Run,
    private readonly handler: Handler,
  ) {
    this.#verify = createPushVerifier(run.member.http.url, run.member.id);
  }

  /** Never rejects. */
  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== "POST")
      return answer(response, request.url === "/health" ? 200 : 405, { status: "listening" });
    try {
      const signature = request.headers["x-flotilla-signature"] as string | undefined;
      const body = signature ? await readBody(request) : Buffer.alloc(0);
      const push = await this.#verify(signature, body);
      await this.#dispatch(push, body, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else if (error instanceof SignatureError) answer(response, 401, { error: error.message });
      // The platform reads 503 as busy, and tries again.
      else answer(response, 503, { error: "the platform's keys could not be fetched" });
    }
  }

  async #dispatch(push: VerifiedPush, body: Buffer, response: ServerResponse): Promise<void> {
    const call = asJson(JSON.parse(body.toString()));
    const envelope = { jsonrpc: "2.0", id: call.id ?? null };
    // A task lives only as long as its connection, which the platform closes to cancel it.
    if (call.method === "tasks/cancel")
      return answer(response, 200, {
        ...envelope,
        result: { kind: "task", id: push.taskId, contextId: push.taskId, status: { state: "canceled" } },
      });
    if (call.method !== "message/send" && call.method !== "message/stream") {
      return answer(response, 200, { ...envelope, error: { code: -32601, message: "no such method" } });
    }
    if (this.run.slots.free === 0 || this.run.stopping.aborted)
      return answer(response, 429, { error: "the agent is busy" });
    if (this.#isReplay(push, body)) return answer(response, 409, { error: "that message has been handled already" });
    const handling = this.#handle(push, call, response, (result) => JSON.stringify({ ...envelope, result }));
    this.run.track(handling.catch(() => {}));
    await handling;
  }

  #isReplay({ taskId }: VerifiedPush, body: Buffer): boolean {
    for (const [key, at] of this.#taken) {
      if (Date.now() - at < REPLAY_MEMORY_MS) break;
      this.#taken.delete(key);
    }
    const key = createHash("sha256").update(taskId).update(body).digest("base64");
    if (this.#taken.has(key)) return true;
    this.#taken.set(key, Date.now());
    return false;
  }

  async #handle(
    push: VerifiedPush,
    call: Json,
    response: ServerResponse,
    wrap: (result: Json) => string,
  ): Promise<void> {
    const message = asJson(asJson(call.params).message);
    const ids = {
      taskId: push.taskId,
      contextId: typeof message.contextId === "string" ? message.contextId : push.taskId,
    };
    const streams = call.method === "message/stream";
    const emit = (event: Json): void => void (streams && response.write(`data: ${wrap(event)}\n\n`));
    const taskWith = (fields: Json): Json => ({ kind: "task", id: ids.taskId, contextId: ids.contextId, ...fields });
    const abort = new AbortController();
    response.once("close", () => response.writableEnded || abort.abort(new FlotillaError("the task was canceled")));

    if (streams) response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-cache" });
    emit(taskWith({ status: { state: "working" } }));
    const report = async ({ text, artifact }: Progress): Promise<void> => {
      if (text)
        emit({
          kind: "status-update",
          ...ids,
          final: false,
          status: { state: "working", message: saying(partsOf({ text })) },
        });
      if (artifact) emit({ kind: "artifact-update", ...ids, artifact: artifactOf(artifact), append: artifact.append });
    };
    const incoming = {
      id: ids.taskId,
      contextId: ids.contextId,
      text: textOfParts(requestParts(call)),
      message,
      attempt: 1,
      peerName: undefined,
      ...senderOf(push, message),
    };
    const handled = await handleTask(this.run, this.handler, incoming, { abort, report });

    const reply: Reply =
      handled === "aborted" ? { state: "failed", text: "the agent stopped before it had finished" } : (handled ?? {});
    const { state = "completed" } = reply;
    const said = saying(partsOf(reply));
    const artifacts = reply.artifacts?.map(artifactOf);
    // A plain answer goes as a bare message, which is the shape that the simplest callers read.
    const isPlain = !streams && state === "completed" && said && !artifacts?.length;
    const result = isPlain
      ? { ...said, contextId: ids.contextId }
      : taskWith({ status: { state, message: said }, artifacts });
    if (streams) response.end(`data: ${wrap(result)}\n\n`);
    else response.writeHead(200, { "Content-Type": "application/json" }).end(wrap(result));
  }
}
