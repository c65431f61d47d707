import { isDeepStrictEqual } from "node:util";
import { formatBytes, limits, textOfParts } from "@flotilla/protocol";
import type { Progress, Reply } from "@flotilla/sdk";
import type { AgentEvent, Artifact } from "./events.ts";
import type { Json } from "./json.ts";

/** The server's own names for a task and its conversation. */
export interface UpstreamIds {
  taskId?: string;
  contextId?: string;
}

/** The states that end a turn, each with the one that an inbox reply has for it. */
const REPLY_STATES = new Map<string, Reply["state"]>([
  ["completed", "completed"],
  ["failed", "failed"],
  ["rejected", "rejected"],
  ["canceled", "failed"],
  ["input-required", "input-required"],
  ["auth-required", "input-required"],
]);

/** What the server has said to one message so far. */
export class Turn {
  readonly #artifacts = new Map<string, Artifact>();
  #status: { state: string; parts: Json[] } = { state: "submitted", parts: [] };
  #streamedBytes = 0;

  constructor(readonly ids: UpstreamIds) {}

  get ended(): boolean {
    return REPLY_STATES.has(this.#status.state);
  }

  /** Takes in an event, and gives what the sender should hear of it now. */
  apply({ taskId, contextId, status, artifacts, append, lastChunk }: AgentEvent): Progress[] {
    this.ids.taskId = taskId ?? this.ids.taskId;
    this.ids.contextId = contextId ?? this.ids.contextId;
    const news: Progress[] = [];
    for (const artifact of artifacts) {
      const known = this.#artifacts.get(artifact.artifactId);
      if (artifact.parts.length === 0 || (!append && isDeepStrictEqual(known, artifact))) continue;
      if (append && known) this.#append(known, artifact.parts);
      else this.#artifacts.set(artifact.artifactId, { ...artifact, parts: [...artifact.parts] });
      news.push({ artifact: { ...artifact, append: append && known !== undefined, lastChunk } });
    }
    if (status && !isDeepStrictEqual(status, this.#status)) {
      this.#status = status;
      const text = textOfParts(status.parts);
      if (text && !this.ended) news.push({ text });
    }
    return news;
  }

  /** It holds every artifact whole, so a piece that was lost on its way is not lost from the answer. */
  reply(): Reply {
    const { state, parts } = this.#status;
    const artifacts = [...this.#artifacts.values()];
    const reply = { state: REPLY_STATES.get(state), parts, artifacts };
    if (state === "canceled") return { ...reply, text: "the A2A server canceled the task" };
    return parts.length + artifacts.length === 0 ? { ...reply, text: "" } : reply;
  }

  #append(artifact: Artifact, parts: Json[]): void {
    this.#streamedBytes += JSON.stringify(parts).length;
    if (this.#streamedBytes > limits.agentAnswerBytes) {
      throw new Error(`the A2A server streamed more than ${formatBytes(limits.agentAnswerBytes)}`);
    }
    for (const part of parts) artifact.parts.push(part);
  }
}
