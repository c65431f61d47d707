import { asText } from "@flotilla/protocol";

export { asJson, asList, asText } from "@flotilla/protocol";

// Inside the server every A2A object has its 0.3 wire spelling, with any fields that we do not know left on it.
// The SDK's in-memory form would drop those, and round big numbers.

export type Json = Record<string, unknown>;
export type Part = Json & { kind: string };

export type Message = Json & { kind: "message"; role: string; parts: Part[] };
export type Artifact = Json & { artifactId: string; parts: Part[] };
export type Status = Json & { state: string; message?: Message };

export type Task = Json & { kind: "task"; status: Status; artifacts?: Artifact[]; history?: Message[] };
export type StatusUpdate = Json & { kind: "status-update"; status: Status };
export type ArtifactUpdate = Json & { kind: "artifact-update"; artifact: Artifact; append?: boolean };

export type Update = StatusUpdate | ArtifactUpdate;
export type AgentEvent = Message | Task | Update;

const TERMINAL = new Set(["completed", "failed", "canceled", "rejected"]);
const INTERRUPTED = new Set(["input-required", "auth-required"]);

export const isTerminal = (state: string): boolean => TERMINAL.has(state);

export const isInterrupted = (state: string): boolean => INTERRUPTED.has(state);

/** The agent has done all that it will do for the latest message. */
export const endsTurn = (state: string): boolean => TERMINAL.has(state) || INTERRUPTED.has(state);

export const textPart = (text: string): Part => ({ kind: "text", text });

export const agentMessage = (messageId: string, parts: Part[]): Message => ({
  kind: "message",
  role: "agent",
  messageId,
  parts,
});

/** A context id, or an agent's own task id, that is short enough to index. */
export const LONGEST_ID = 255;
export const asId = (value: unknown): string | undefined =>
  typeof value === "string" && value.length <= LONGEST_ID ? asText(value) : undefined;
