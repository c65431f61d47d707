import {
  type AgentEvent,
  agentMessage,
  asJson,
  endsTurn,
  type Json,
  type Message,
  type Part,
  type Status,
  type Task,
  textPart,
  type Update,
} from "../a2a/model.ts";
import { readEvent } from "../a2a/read-wire.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { TaskFold } from "../a2a/task-fold.ts";
import { parseStored } from "../json/exact-json.ts";
import type { TaskRecord, TaskUpdate } from "./read-task.ts";

/** A stored task as its caller sees it: under our ids, and in the state that our row says, whatever the agent said. */
export class TaskView {
  readonly #fold = new TaskFold();
  #record: TaskRecord;
  #lastSeq = 0;
  #toldState: string;
  /** The agent's own closing event, held back until the row agrees that the turn is over. */
  #closing: Json = {};
  #answer: { text: string; envelope: Json; event: AgentEvent | undefined } | undefined;

  constructor(record: TaskRecord) {
    this.#record = record;
    this.#toldState = record.state;
    this.advance(record);
  }

  get record(): TaskRecord {
    return this.#record;
  }

  get lastSeq(): number {
    return this.#lastSeq;
  }

  /** The agent is done with the latest message. */
  get settled(): boolean {
    return endsTurn(this.#record.state);
  }

  /** The JSON-RPC envelope of the agent's latest answer, and the A2A object in it. */
  get answer(): { envelope: Json; event: AgentEvent | undefined } | undefined {
    return this.#record.response === null ? undefined : this.#answer;
  }

  /** Takes in a newer reading of the task, and gives what changed as stream events. */
  advance(record: TaskRecord): Update[] {
    this.#record = record;
    const said = record.updates.flatMap((update) => this.#take(update));
    if (record.response !== null) said.push(...this.#takeAnswer(record.response));

    const news = said.filter((update) => {
      if (update.kind === "artifact-update") return true;
      if (endsTurn(update.status.state)) this.#closing = update;
      // An agent's own "submitted" would read as a step back.
      return update.status.state === "working";
    });
    if (news.some((update) => update.kind === "status-update")) this.#toldState = "working";
    if (this.settled || record.state !== this.#toldState) {
      const update: Update = { ...(this.settled && this.#closing), kind: "status-update", status: this.#status() };
      const failure = this.#failure();
      // Work begins before the agent's updates, and any other state comes after them.
      news.splice(record.state === "working" ? 0 : news.length, 0, failure ? { ...update, metadata: failure } : update);
      this.#toldState = record.state;
    }
    return news.map((update) => this.#stampUpdate(update));
  }

  toTask(historyLength?: number): Task {
    const { history = [], artifacts, ...task } = this.#fold.toTask();
    const failure = this.#failure();
    const kept = historyLength === undefined ? history : history.slice(Math.max(history.length - historyLength, 0));
    return {
      ...task,
      kind: "task",
      id: this.#record.id,
      contextId: this.#record.contextId,
      status: this.#stampStatus(this.#status()),
      artifacts: artifacts?.length ? artifacts : undefined,
      history: kept.length > 0 ? kept.map((message) => this.#stamp(message)) : undefined,
      ...(failure && { metadata: { ...asJson(task.metadata), ...failure } }),
    };
  }

  answerParts(): Part[] {
    return this.#fold.answerParts();
  }

  /** The answer that the task would have once the agent has said this too. */
  answerPartsWith(event: AgentEvent): Part[] {
    this.#fold.apply(event);
    return this.#fold.answerParts();
  }

  #take({ seq, type, body }: TaskUpdate): Update[] {
    this.#lastSeq = seq;
    if (type === "answer") return this.#takeAnswer(body);
    if (type === "event") return this.#fold.apply(parseStored(body) as Update);
    if (type === "restart") this.#fold.restart();
    else this.#fold.ask(SendRequest.parse(body).message);
    this.#closing = {};
    this.#answer = undefined;
    return [];
  }

  #takeAnswer(text: string): Update[] {
    if (text === this.#answer?.text) return [];
    const envelope = asJson(parseStored(text));
    this.#answer = { text, envelope, event: readEvent(envelope.result) };
    return this.#answer.event ? this.#fold.apply(this.#answer.event) : [];
  }

  #failure(): Json | undefined {
    const { state, errorCode } = this.#record;
    return errorCode && (state === "failed" || state === "rejected") ? { error_code: errorCode } : undefined;
  }

  #status(): Status {
    const { id, state, error, updatedAt } = this.#record;
    const timestamp = new Date(updatedAt).toISOString();
    const own = this.#fold.status;
    if (this.#failure())
      return { state, timestamp, message: agentMessage(`${id}-failure`, [textPart(error ?? state)]) };
    const agrees = own.state === state || (own.state === "auth-required" && state === "input-required");
    return agrees ? { ...own, timestamp } : { state, timestamp };
  }

  #stamp(message: Message): Message {
    const { id, contextId } = this.#record;
    return { ...message, messageId: message.messageId ?? `${id}-answer`, taskId: id, contextId };
  }

  #stampStatus(status: Status): Status {
    return status.message ? { ...status, message: this.#stamp(status.message) } : status;
  }

  #stampUpdate(update: Update): Update {
    const stamped = { ...update, taskId: this.#record.id, contextId: this.#record.contextId };
    return stamped.kind === "status-update" ? { ...stamped, status: this.#stampStatus(stamped.status) } : stamped;
  }
}
