import { createHash } from "node:crypto";
import type { Approval, InboxArtifact, MessageKind } from "@flotilla/protocol";
import { messageOf } from "../errors.ts";
import type { Answer, Content, Part, SendOptions } from "../messages.ts";
import type { Progress, Reply } from "./inbox.ts";
import type { ApprovalOptions, DelegateOptions, Member } from "./member.ts";
import { toReply } from "./to-reply.ts";

/** Return the answer's text, a `Reply`, or nothing. A handler that throws fails the task with the error's message. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that only streams has no return statement
export type Handler = (task: Task) => Promise<string | Reply | undefined | void> | string | Reply | undefined | void;

export interface Incoming {
  id: string;
  text: string;
  /** The whole A2A message. */
  message: Record<string, unknown>;
  kind: MessageKind;
  /** The sending agent, if one sent it. */
  peerId: string | undefined;
  peerName: string | undefined;
  contextId: string;
  /** 1, or more when an earlier try did not finish. */
  attempt: number;
  /** Aborts when the task is canceled, its lease is lost or the agent stops. */
  signal: AbortSignal;
}

/** How a task reaches back to whoever delivered it. */
export interface TaskHost {
  member: Member;
  report(progress: Progress): Promise<void>;
  /** Runs a wait on another agent, during which this task leaves its place to others. */
  whileWaiting<T>(wait: () => Promise<T>): Promise<T>;
}

const ANSWER_ID = "answer";

/** One message to handle. What is sent through it is linked to it as its child. */
export class Task implements Incoming {
  readonly id: string;
  readonly text: string;
  readonly message: Record<string, unknown>;
  readonly kind: MessageKind;
  readonly peerId: string | undefined;
  readonly peerName: string | undefined;
  readonly contextId: string;
  readonly attempt: number;
  readonly signal: AbortSignal;
  readonly #host: TaskHost;
  readonly #calls = new Map<string, number>();
  #streamed: string | undefined;
  #reports: Promise<void> = Promise.resolve();
  #unsent = "";
  #streamBroke = false;

  constructor(incoming: Incoming, host: TaskHost) {
    this.id = incoming.id;
    this.text = incoming.text;
    this.message = incoming.message;
    this.kind = incoming.kind;
    this.peerId = incoming.peerId;
    this.peerName = incoming.peerName;
    this.contextId = incoming.contextId;
    this.attempt = incoming.attempt;
    this.signal = incoming.signal;
    this.#host = host;
  }

  get parts(): Part[] {
    return Array.isArray(this.message.parts) ? this.message.parts : [];
  }

  /** Tells the sender how it is going. A note is never taken for the answer. */
  progress(text: string): Promise<void> {
    return this.#inOrder(() => this.#host.report({ text }).catch(() => {}));
  }

  /** Streams the next piece of the answer. A handler that streams needs to return nothing. */
  stream(text: string): Promise<void> {
    if (text === "") return this.#reports;
    this.#unsent += text;
    this.#streamed = (this.#streamed ?? "") + text;
    return this.#inOrder(async () => {
      // Pieces that piled up behind a slow request go as one.
      const piece = this.#unsent;
      this.#unsent = "";
      if (piece === "" || this.#streamBroke) return;
      // The first piece replaces whatever an earlier try left.
      const append = piece.length < (this.#streamed?.length ?? 0);
      await this.#host.report({ artifact: { artifactId: this.#answerId, text: piece, append } }).catch(() => {
        this.#streamBroke = true;
      });
    });
  }

  /** Shows the sender an artifact, or a piece of one, early. It can be lost, so put it in the reply too, under the same id. */
  artifact(artifact: InboxArtifact): Promise<void> {
    return this.#inOrder(() => this.#host.report({ artifact }).catch(() => {}));
  }

  /** Asks a peer and waits. If this task is offered again after a crash, the same question is not asked twice. */
  send(peer: string, content: Content, options: SendOptions = {}): Promise<Answer> {
    const {
      parentTaskId = this.id,
      messageId = this.#callKey("send", peer, content, options.taskId),
      signal = this.signal,
    } = options;
    return this.#host.whileWaiting(() =>
      this.#host.member.send(peer, content, { ...options, parentTaskId, messageId, signal }),
    );
  }

  delegate(peer: string, task: string, options: DelegateOptions = {}): Promise<string> {
    const { parentTaskId = this.id, idempotencyKey = this.#callKey("delegate", peer, task) } = options;
    return this.#host.member.delegate(peer, task, { parentTaskId, idempotencyKey });
  }

  requestApproval(action: string, options: ApprovalOptions = {}): Promise<Approval> {
    const { taskId = this.id, signal = this.signal } = options;
    const { idempotencyKey = this.#callKey("approval", action, options.context) } = options;
    return this.#host.whileWaiting(() =>
      this.#host.member.requestApproval(action, { ...options, idempotencyKey, taskId, signal }),
    );
  }

  /** @internal Runs a handler to the reply that it stands for. Nothing means that it had nothing to say. */
  async runWith(handler: Handler): Promise<Reply | undefined> {
    let reply: Reply | undefined;
    try {
      reply = toReply(await handler(this));
    } catch (error) {
      reply = { state: "failed", text: messageOf(error) || "the handler failed" };
    }
    await this.#reports;
    if (this.#streamed === undefined) return reply;
    // Whole, so that a piece that was lost on its way is not lost from the answer.
    const answer = { artifactId: this.#answerId, text: this.#streamed };
    return { ...reply, artifacts: [answer, ...(reply?.artifacts ?? [])] };
  }

  /** Each turn of a task has an answer of its own. */
  get #answerId(): string {
    return `${ANSWER_ID}-${this.#hash(this.message.messageId).slice(0, 8)}`;
  }

  #inOrder(report: () => Promise<void>): Promise<void> {
    this.#reports = this.#reports.then(report);
    return this.#reports;
  }

  /** The same for the nth such call of this message, on every try. */
  #callKey(...call: unknown[]): string {
    const what = this.#hash(this.message.messageId, call);
    const count = (this.#calls.get(what) ?? 0) + 1;
    this.#calls.set(what, count);
    return `${what.slice(0, 32)}-${count}`;
  }

  #hash(...values: unknown[]): string {
    return createHash("sha256")
      .update(JSON.stringify([this.id, ...values]))
      .digest("hex");
  }
}
