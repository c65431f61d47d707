import { textOfParts } from "@flotilla/protocol";
import { dig, partsOf } from "./answer.ts";
import type { Part } from "./content.ts";

/** What a task holds that its agent's log does not, until it ends. */
export interface LiveTask {
  /** The person's messages, oldest first. */
  asked: { messageId: string; parts: Part[] }[];
  artifacts: ReadonlyMap<unknown, Part[]>;
  /** The agent's latest word on how it is going. */
  note: string;
}

const listIn = (value: unknown, key: string): unknown[] => [dig(value, key) ?? []].flat();

const noteIn = (event: unknown): string =>
  dig(event, "status", "state") === "working" ? textOfParts(partsOf(dig(event, "status", "message"))) : "";

/** Reads a whole task, in A2A 0.3. */
export const liveTaskOf = (task: unknown): LiveTask => ({
  asked: listIn(task, "history")
    .filter((message) => dig(message, "role") === "user")
    .map((message) => ({ messageId: String(dig(message, "messageId")), parts: partsOf(message) })),
  artifacts: new Map(listIn(task, "artifacts").map((artifact) => [dig(artifact, "artifactId"), partsOf(artifact)])),
  note: noteIn(task),
});

/** Takes in one event of a task's stream. */
export function applyEvent(live: LiveTask, event: unknown): LiveTask {
  switch (dig(event, "kind")) {
    case "task":
      return liveTaskOf(event);
    case "status-update":
      return { ...live, note: noteIn(event) };
    case "artifact-update": {
      const id = dig(event, "artifact", "artifactId");
      const earlier = (dig(event, "append") === true && live.artifacts.get(id)) || [];
      return { ...live, artifacts: new Map(live.artifacts).set(id, [...earlier, ...partsOf(dig(event, "artifact"))]) };
    }
    default:
      return live;
  }
}
