import { hash } from "node:crypto";
import { cleanText, cutText, isUuid, textOfParts } from "@flotilla/protocol";
import { asId, asJson, type Part } from "../a2a/model.ts";
import type { SendRequest } from "../a2a/send-request.ts";
import { writePart } from "../a2a/write-wire.ts";
import { overflowsInboxPage } from "../activity/activity-view.ts";
import type { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { stringifyExact } from "../json/exact-json.ts";
import type { NewMessage } from "./engine.ts";
import type { Door, Sender } from "./steps/accept-message.ts";
import type { PossibleAnswer } from "./steps/poller-answers.ts";

const SUMMARY_CHARACTERS = 200;

export const summarise = (text: string): string => cleanText(cutText(text, SUMMARY_CHARACTERS));

/** A short stand-in for values that are only ever compared. */
export const digest = (...values: unknown[]): string => hash("sha256", stringifyExact(values), "base64url");

export const possibleAnswer = (parts: Part[], taskId: string | undefined): PossibleAnswer => ({
  answer_parts: stringifyExact(parts.map((part) => writePart(part, "0.3"))),
  answer_text: textOfParts(parts),
  task_id: taskId,
});

export const badParent = (): AppError =>
  invalidField("metadata.parent_task_id", "must name a task that was addressed to the sender");

/** What the engine needs to know of a message, whichever door it came through. `text` is the request as it is stored. */
export function describeMessage(
  door: Door,
  sender: Sender,
  targetId: string,
  request: SendRequest,
  text: string,
): Omit<NewMessage, "waits"> {
  const { parts, role, contextId, taskId, metadata } = request.message;
  const { parent_task_id: parent, delegation_id, task_id } = asJson(metadata);
  if (parent !== undefined && parent !== null && parent !== "" && !asId(parent)) throw badParent();
  // A message sent on behalf of a task is a new question, unless it says which one it answers.
  const named = [delegation_id, task_id, door === "proxy" ? taskId : undefined].find(isUuid);
  const mayAnswer = sender.source_id !== null && door !== "delegation" && (!parent || named !== undefined);
  return {
    door,
    target_id: targetId,
    request: text,
    summary: summarise(textOfParts(parts)) || "message/send",
    is_answer: role === "agent",
    context_id: asId(contextId),
    continues: asId(taskId),
    parent: asId(parent),
    overflows_inbox: overflowsInboxPage(text),
    as_answer: mayAnswer ? possibleAnswer(parts, named) : undefined,
    ...sender,
  };
}
