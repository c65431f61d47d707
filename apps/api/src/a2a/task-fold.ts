import { isDeepStrictEqual } from "node:util";
import { textOfParts } from "@flotilla/protocol";
import {
  type AgentEvent,
  type Artifact,
  endsTurn,
  type Json,
  type Message,
  type Part,
  type Status,
  type Task,
  textPart,
  type Update,
} from "./model.ts";

/** A task as the sum of what has been said in it. */
export class TaskFold {
  #status: Status = { state: "submitted" };
  readonly #history: Message[] = [];
  #artifacts = new Map<string, Artifact>();
  #artifactsBeforeTurn = new Map<string, Artifact>();
  /** Whatever else the agent put on its own task, such as `metadata`. */
  #extras: Json = {};

  get status(): Status {
    return this.#status;
  }

  /** The caller speaks, which starts a turn. */
  ask(message: Message): void {
    const question = this.#status.message;
    if (question && endsTurn(this.#status.state)) this.#remember([question]);
    this.#history.push(message);
    this.#status = { state: "submitted" };
    this.#artifactsBeforeTurn = copyOf(this.#artifacts);
  }

  /** The agent begins the turn again, so what it had said in it no longer counts. */
  restart(): void {
    this.#status = { state: "submitted" };
    this.#artifacts = copyOf(this.#artifactsBeforeTurn);
  }

  /** Takes in what the agent said, and gives the news in it as updates for a stream. */
  apply(event: AgentEvent): Update[] {
    switch (event.kind) {
      case "message":
        return this.apply({ kind: "status-update", status: { state: "completed", message: event } });
      case "status-update":
        this.#status = event.status;
        return [event];
      case "artifact-update": {
        const { artifact } = event;
        const earlier = event.append ? this.#artifacts.get(artifact.artifactId) : undefined;
        const parts = earlier?.parts ?? [];
        for (const part of artifact.parts) parts.push(part);
        this.#artifacts.set(artifact.artifactId, { ...earlier, ...artifact, parts });
        // Clients drop or refuse a piece that is to be appended to nothing.
        return [event.append && !earlier ? { ...event, append: false } : event];
      }
      case "task":
        return this.#applySnapshot(event);
    }
  }

  toTask(): Task {
    return {
      ...this.#extras,
      kind: "task",
      status: this.#status,
      artifacts: [...this.#artifacts.values()],
      history: [...this.#history],
    };
  }

  /** The whole answer as one list: all of its text first, then its files and data. Progress notes are no part of it. */
  answerParts(): Part[] {
    const sections = [...this.#artifacts.values()].map((artifact) => artifact.parts);
    const closing = endsTurn(this.#status.state) ? (this.#status.message?.parts ?? []) : [];
    const texts = sections.map(textOfParts);
    // Many agents put the same answer in both places.
    if (!texts.includes(textOfParts(closing))) texts.push(textOfParts(closing));
    const text = texts.filter(Boolean).join("\n\n");
    return [...(text ? [textPart(text)] : []), ...[...sections, closing].flat().filter((part) => part.kind !== "text")];
  }

  /** An agent's history may be cut short or hold its own ids, so it only adds to ours. */
  #remember(messages: Message[]): void {
    const keyOf = ({ role, messageId, parts }: Message): string => JSON.stringify([role, messageId ?? parts]);
    const known = new Set(this.#history.map(keyOf));
    for (const message of messages) if (!known.has(keyOf(message))) this.#history.push(message);
  }

  #applySnapshot({ status, artifacts = [], history, ...extras }: Task): Update[] {
    this.#extras = { ...this.#extras, ...extras };
    this.#remember(history ?? []);
    const updates = artifacts.flatMap((artifact) => {
      const known = this.#artifacts.get(artifact.artifactId);
      if (known && sameJson(known, artifact)) return [];
      return this.apply({ kind: "artifact-update", artifact, append: false, lastChunk: endsTurn(status.state) });
    });
    if (sameJson({ ...status, timestamp: undefined }, { ...this.#status, timestamp: undefined })) return updates;
    return [...updates, ...this.apply({ kind: "status-update", status, metadata: extras.metadata })];
  }
}

const copyOf = (artifacts: Map<string, Artifact>): Map<string, Artifact> =>
  new Map([...artifacts].map(([id, artifact]) => [id, { ...artifact, parts: [...artifact.parts] }]));

// Through JSON, so that a key that holds `undefined` counts as absent.
const sameJson = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
