import { isRecord, scalarText } from "@flotilla/protocol";
import {
  type AgentEvent,
  type Artifact,
  asJson,
  asList,
  type Json,
  type Message,
  type Part,
  type Status,
  type Task,
} from "./model.ts";

// Reads either version, and forgives what simple agents leave out.

/** Holds what 1.0 can say of a text or data part and 0.3 cannot, on its way back to a 1.0 reader. */
export const ONLY_IN_1_0 = "@1.0";
/** The official SDK's mark on a data part whose value 0.3 needed wrapped in an object. */
export const WRAPPED_DATA = "data_part_compat";

const PART_KINDS = ["text", "file", "data"];

export function readPart(part: Json): Part {
  // In 1.0 a part has no tag, and `type` may be a field of the sender's own.
  const tag = part.kind ?? PART_KINDS.find((kind) => kind === part.type);
  if (typeof tag === "string") return { ...part, kind: tag };
  const { kind: _noTag, raw, url, filename, mediaType, ...rest } = part;
  if (raw !== undefined || url !== undefined) {
    return { kind: "file", file: { bytes: raw, uri: url, name: filename, mimeType: mediaType }, ...rest };
  }
  if (isRecord(part.file)) return { ...part, kind: "file" };
  const kept = {
    ...rest,
    [ONLY_IN_1_0]: filename === undefined && mediaType === undefined ? undefined : { filename, mediaType },
  };
  if (!("data" in part) || typeof part.text === "string") return { kind: "text", text: "", ...kept };
  if (isRecord(part.data)) return { kind: "data", ...kept };
  return {
    kind: "data",
    ...kept,
    data: { value: part.data },
    metadata: { ...asJson(part.metadata), [WRAPPED_DATA]: true },
  };
}

export const readParts = (parts: unknown): Part[] => asList(parts).map(readPart);

export function readMessage(message: Json, defaultRole = "agent"): Message {
  const role = scalarText(message.role) ?? defaultRole;
  return {
    ...message,
    kind: "message",
    role: /^(?:ROLE_)?user$/i.test(role) ? "user" : "agent",
    parts: readParts(message.parts),
  };
}

/** Artifacts with no id are told apart by their position. */
export const readArtifact = (artifact: Json, index = 0): Artifact => ({
  ...artifact,
  artifactId: scalarText(artifact.artifactId) ?? `artifact-${index + 1}`,
  parts: readParts(artifact.parts),
});

export function readState(state: unknown): string {
  const name = (scalarText(state) ?? "unknown")
    .replace(/^TASK_STATE_/, "")
    .toLowerCase()
    .replaceAll("_", "-");
  return name === "unspecified" ? "unknown" : name === "cancelled" ? "canceled" : name;
}

function readStatus(status: Json): Status {
  return {
    ...status,
    state: readState(status.state),
    message: isRecord(status.message) ? readMessage(status.message) : undefined,
  };
}

function readTask(task: Json): Task {
  return {
    ...task,
    kind: "task",
    status: isRecord(task.status) ? readStatus(task.status) : { state: "completed" },
    artifacts: Array.isArray(task.artifacts) ? asList(task.artifacts).map(readArtifact) : undefined,
    history: Array.isArray(task.history) ? asList(task.history).map((message) => readMessage(message)) : undefined,
  };
}

const WRAPPERS = [
  ["task", "task"],
  ["statusUpdate", "status-update"],
  ["artifactUpdate", "artifact-update"],
  ["message", "message"],
] as const;

/** The `result` of a JSON-RPC answer or stream event, or nothing when it is no A2A object. */
export function readEvent(result: unknown): AgentEvent | undefined {
  if (typeof result === "string") return readMessage({ parts: [{ kind: "text", text: result }] });
  if (!isRecord(result)) return undefined;
  const wrapper = result.kind === undefined ? WRAPPERS.find(([key]) => isRecord(result[key])) : undefined;
  const body = wrapper ? asJson(result[wrapper[0]]) : result;
  const kind = wrapper?.[1] ?? result.kind ?? (Array.isArray(body.parts) ? "message" : "task");

  if (kind === "message" && Array.isArray(body.parts)) return readMessage(body);
  if (kind === "task" && (isRecord(body.status) || Array.isArray(body.artifacts))) return readTask(body);
  if (kind === "status-update" && isRecord(body.status)) return { ...body, kind, status: readStatus(body.status) };
  if (kind === "artifact-update" && isRecord(body.artifact))
    return { ...body, kind, artifact: readArtifact(body.artifact) };
  return undefined;
}
