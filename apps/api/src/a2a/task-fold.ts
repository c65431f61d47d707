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
  #history: Message[] = [];
  readonly #artifacts = new Map<string, Artifact>();
  /** Whatever else the agent put on its own task, such as `metadata`. */
  #extras: Json = {};

  get status(): Status {
    return this.#status;
  }

  /** The caller speaks, which starts a turn. */
  ask(message: Message): void {
    const question = this.#status.message;
    if (
      question &&
      endsTurn(this.#status.state) &&
      !this.#history.some((said) => said.messageId === question.messageId)
    ) {
      this.#history.push(question);
    }
    this.#history.push(message);
    this.#status = { state: "submitted" };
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
        if (earlier) for (const part of artifact.parts) earlier.parts.push(part);
        else this.#artifacts.set(artifact.artifactId, { ...artifact, parts: [...artifact.parts] });
        return [event];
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

  #applySnapshot({ status, artifacts = [], history, ...extras }: Task): Update[] {
    this.#extras = { ...this.#extras, ...extras };
    if (history?.length) this.#history = [...history];
    const updates = artifacts.flatMap((artifact) => {
      const known = this.#artifacts.get(artifact.artifactId);
      if (known && sameJson(known, artifact)) return [];
      return this.apply({ kind: "artifact-update", artifact, append: false, lastChunk: endsTurn(status.state) });
    });
    if (sameJson({ ...status, timestamp: undefined }, { ...this.#status, timestamp: undefined })) return updates;
    return [...updates, ...this.apply({ kind: "status-update", status, metadata: extras.metadata })];
  }
}

// Through JSON, so that a key that holds `undefined` counts as absent.
const sameJson = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
