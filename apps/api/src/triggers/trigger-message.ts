import { randomUUID } from "node:crypto";
import { withUntrustedData } from "@flotilla/protocol";
import { type Json, textPart } from "../a2a/model.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { describeMessage, summarise } from "../tasks/describe-message.ts";
import type { NewMessage } from "../tasks/engine.ts";

export interface Trigger {
  /** Who owns the task, and whom a push's signature names: `schedule:<id>`, `webhook:<id>` or `wake:<workspace>`. */
  caller: string;
  /** The sender's name, as agents and people see it. */
  label: string;
  targetId: string;
  text: string;
  /** What an outsider wrote. It follows the text behind a fence, and stays out of the summary. */
  data?: Json;
  metadata?: Json;
}

/** A prompt that no person typed, and whose sender does not wait for the answer. */
export function triggerMessage({ caller, label, targetId, text, data, metadata }: Trigger): NewMessage {
  const id = randomUUID();
  const parts = [textPart(data ? withUntrustedData(text, stringifyExact(data)) : text)];
  // A push is only the message, so it has to name its sender itself.
  const message = {
    kind: "message",
    role: "user",
    messageId: id,
    parts,
    metadata: { ...metadata, sender_label: label },
  };
  const envelope = { jsonrpc: "2.0", id, method: "message/send", params: { message } };
  const sender = { kind: "trigger", caller, source_id: null, sender_label: label } as const;
  return {
    ...describeMessage("proxy", sender, targetId, new SendRequest(envelope), stringifyExact(envelope)),
    ...(data && { summary: summarise(text) }),
    waits: "never",
  };
}
