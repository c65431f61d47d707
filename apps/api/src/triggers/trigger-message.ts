import { randomUUID } from "node:crypto";
import { type Json, textPart } from "../a2a/model.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { describeMessage } from "../tasks/describe-message.ts";
import type { NewMessage } from "../tasks/engine.ts";

export interface Trigger {
  /** Who owns the task, and whom a push's signature names: `schedule:<id>`, `webhook:<id>` or `wake:<workspace>`. */
  caller: string;
  /** The sender's name, as agents and people see it. */
  label: string;
  targetId: string;
  text: string;
  metadata?: Json;
}

/** A prompt that no person typed, and whose sender does not wait for the answer. */
export function triggerMessage({ caller, label, targetId, text, metadata }: Trigger): NewMessage {
  const id = randomUUID();
  const message = { kind: "message", role: "user", messageId: id, parts: [textPart(text)], metadata };
  const envelope = { jsonrpc: "2.0", id, method: "message/send", params: { message } };
  const sender = { kind: "trigger", caller, source_id: null, sender_label: label } as const;
  return {
    ...describeMessage("proxy", sender, targetId, new SendRequest(envelope), stringifyExact(envelope)),
    waits: "never",
  };
}
