import { randomUUID } from "node:crypto";
import { isRecord, requestParts, textOfParts } from "@flotilla/protocol";

/** A question has the role `user` and an answer the role `agent`. Nobody answers an answer, so every exchange ends. */
export type Role = "user" | "agent";

export interface Incoming {
  role: Role;
  text: string;
  fromTeammate: boolean;
}

export const message = (role: Role, text: string): object => ({
  kind: "message",
  role,
  messageId: randomUUID(),
  parts: [{ kind: "text", text }],
  // It only picks the script's line, so it needs no proof.
  metadata: { scripted: true },
});

export const envelope = (role: Role, text: string, id: string = randomUUID()): object => ({
  jsonrpc: "2.0",
  id,
  method: "message/send",
  params: { message: message(role, text) },
});

export function readEnvelope(body: unknown): Incoming {
  const received = field(field(body, "params"), "message");
  return {
    role: field(received, "role") === "agent" ? "agent" : "user",
    text: textOfParts(requestParts(body)),
    fromTeammate: field(field(received, "metadata"), "scripted") === true,
  };
}

export const field = (value: unknown, key: string): unknown => (isRecord(value) ? value[key] : undefined);
