import type { A2aVersion } from "@flotilla/protocol";
import {
  type AgentEvent,
  type Artifact,
  asJson,
  endsTurn,
  type Json,
  type Message,
  type Part,
  type Status,
  type Task,
} from "./model.ts";
import { ONLY_IN_1_0, WRAPPED_DATA } from "./read-wire.ts";

export function writePart({ [ONLY_IN_1_0]: only, ...part }: Part, version: A2aVersion): Json {
  if (version === "0.3") return part;
  const { kind, file, ...rest } = part;
  if (rest.type === kind) rest.type = undefined;
  if (kind === "file") {
    const { bytes, uri, name, mimeType } = asJson(file);
    return { raw: bytes ?? undefined, url: uri ?? undefined, filename: name, mediaType: mimeType, ...rest };
  }
  const { [WRAPPED_DATA]: wrapped, ...metadata } = asJson(rest.metadata);
  if (kind !== "data" || wrapped !== true) return { ...rest, ...asJson(only) };
  return {
    ...rest,
    ...asJson(only),
    data: asJson(rest.data).value,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
  };
}

export function writeMessage(message: Message, version: A2aVersion): Json {
  const parts = message.parts.map((part) => writePart(part, version));
  return version === "0.3"
    ? { ...message, parts }
    : { ...message, kind: undefined, role: `ROLE_${message.role.toUpperCase()}`, parts };
}

const writeArtifact = (artifact: Artifact, version: A2aVersion): Json => ({
  ...artifact,
  parts: artifact.parts.map((part) => writePart(part, version)),
});

/** 1.0 takes only UTC with a `Z`, where 0.3 agents also write an offset or no zone at all. */
function inUtc(timestamp: unknown): string | undefined {
  if (typeof timestamp !== "string") return undefined;
  if (timestamp.endsWith("Z")) return timestamp;
  const ms = Date.parse(/[+-]\d\d:?\d\d$/.test(timestamp) ? timestamp : `${timestamp}Z`);
  return Number.isNaN(ms) ? undefined : new Date(ms).toISOString();
}

function writeStatus({ state, message, ...rest }: Status, version: A2aVersion): Json {
  if (version === "1.0") rest.timestamp = inUtc(rest.timestamp);
  const protoState = `TASK_STATE_${state === "unknown" ? "UNSPECIFIED" : state.toUpperCase().replaceAll("-", "_")}`;
  return { state: version === "0.3" ? state : protoState, message: message && writeMessage(message, version), ...rest };
}

/** A bare task, as get, cancel and list answer. */
export const writeTask = (task: Task, version: A2aVersion): Json => ({
  ...task,
  kind: version === "0.3" ? "task" : undefined,
  status: writeStatus(task.status, version),
  artifacts: task.artifacts?.map((artifact) => writeArtifact(artifact, version)),
  history: task.history?.map((message) => writeMessage(message, version)),
});

/** The result of a send, or one event of a stream. 0.3 tags it with `kind`, and 1.0 wraps it in a key. */
export function writeEvent(event: AgentEvent, version: A2aVersion): Json {
  const wrap = (key: string, body: Json): Json => (version === "0.3" ? body : { [key]: { ...body, kind: undefined } });
  switch (event.kind) {
    case "message":
      return wrap("message", writeMessage(event, version));
    case "task":
      return wrap("task", writeTask(event, version));
    case "artifact-update":
      return wrap("artifactUpdate", { ...event, artifact: writeArtifact(event.artifact, version) });
    case "status-update": {
      const final = version === "0.3" ? endsTurn(event.status.state) : undefined;
      return wrap("statusUpdate", { ...event, status: writeStatus(event.status, version), final });
    }
  }
}
