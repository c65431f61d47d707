import { isRecord } from "@flotilla/protocol";
import { FlotillaError } from "../errors.ts";
import type { Reply } from "./inbox.ts";

const STATES: unknown[] = ["completed", "failed", "rejected", "input-required"];

function isReply(value: unknown): value is Reply {
  if (!isRecord(value)) return false;
  const { text, parts, artifacts, state } = value;
  return (
    ["text", "parts", "artifacts", "state"].some((key) => key in value) &&
    typeof (text ?? "") === "string" &&
    [parts, artifacts].every((list) => list === undefined || (Array.isArray(list) && list.every(isRecord))) &&
    STATES.includes(state ?? "completed")
  );
}

/** Reads what a handler returned. Anything that cannot be sent throws here, where it still fails the task with a reason. */
export function toReply(returned: unknown): Reply | undefined {
  if (returned === undefined || returned === null) return undefined;
  if (typeof returned === "string") return { text: returned };
  if (!isReply(returned)) {
    throw new FlotillaError(
      "a handler must return a string, nothing, or an object with text, parts, artifacts or state",
    );
  }
  const { text, parts, artifacts, state = "completed" } = returned;
  if (state === "completed" && typeof text !== "string" && !parts?.length && !artifacts?.length) return undefined;
  return JSON.parse(JSON.stringify({ text, parts, artifacts, state }));
}
