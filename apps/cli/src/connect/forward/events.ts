import { isRecord, scalarText } from "@flotilla/protocol";
import { asJson, asList, asText, type Json } from "./json.ts";

export type Artifact = Json & { artifactId: string; parts: Json[] };

/** Something that an A2A server said, in either version. Parts stay as they are: the inbox reads both spellings. */
export interface AgentEvent {
  /** A whole task, as opposed to news of one. */
  isSnapshot: boolean;
  taskId?: string;
  contextId?: string;
  status?: { state: string; parts: Json[] };
  artifacts: Artifact[];
  append?: boolean;
  lastChunk?: boolean;
}

export function readEvent(result: unknown): AgentEvent {
  const outer = asJson(result);
  // 0.3 tags an object with `kind`, and 1.0 wraps it in a key.
  const wrapped = [outer.task, outer.statusUpdate, outer.artifactUpdate, outer.message].find(isRecord);
  const body = (outer.kind === undefined && wrapped) || outer;
  const contextId = asText(body.contextId);
  if (Array.isArray(body.parts)) {
    return { isSnapshot: false, contextId, status: { state: "completed", parts: asList(body.parts) }, artifacts: [] };
  }
  if (!isRecord(body.status) && !isRecord(body.artifact)) throw new Error("the A2A server's answer is not A2A");

  const { state, message } = asJson(body.status);
  return {
    isSnapshot: body.id !== undefined,
    taskId: asText(body.taskId) ?? asText(body.id),
    contextId,
    status: body.status ? { state: readState(state), parts: asList(asJson(message).parts) } : undefined,
    artifacts: asList(body.artifact ? [body.artifact] : body.artifacts).map((artifact, index) => ({
      ...artifact,
      artifactId: asText(artifact.artifactId) ?? `artifact-${index + 1}`,
      parts: asList(artifact.parts),
    })),
    append: body.append === true,
    lastChunk: body.lastChunk === true,
  };
}

const readState = (state: unknown): string =>
  (scalarText(state) ?? "unknown")
    .replace(/^TASK_STATE_/, "")
    .toLowerCase()
    .replace("_", "-")
    .replace("cancelled", "canceled");
