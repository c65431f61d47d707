import { isRecord } from "./is-record.ts";

type Part = Record<string, unknown>;

const field = (value: unknown, key: string): unknown => (isRecord(value) ? value[key] : undefined);

function partsOf(holder: unknown): Part[] {
  const parts = field(holder, "parts");
  return Array.isArray(parts) ? parts.filter(isRecord) : [];
}

/** The text parts joined with no separator. A part may be tagged `kind`, tagged `type`, or untagged as in A2A 1.0. */
export function textOfParts(parts: readonly Part[]): string {
  return parts
    .map((part) => ((part.kind ?? part.type ?? "text") === "text" && typeof part.text === "string" ? part.text : ""))
    .join("");
}

/** Every list of parts in a request, in the order that clients look for them. */
export function requestPartLists(envelope: unknown): Part[][] {
  const params = field(envelope, "params");
  return [field(params, "message"), params, envelope].map(partsOf).filter((parts) => parts.length > 0);
}

/** The parts of a request, wherever its sender put them. */
export const requestParts = (envelope: unknown): Part[] => requestPartLists(envelope)[0] ?? [];

const IN_PROGRESS = /^(?:TASK_STATE_)?(?:submitted|working)$/i;

/**
 * What an agent answered, as one list of parts per artifact or message. It reads a bare message, a task's artifacts
 * and its status message, in either A2A version. The status message of an unfinished task is progress, not an answer.
 */
export function answerSections(response: unknown): Part[][] {
  const result = field(response, "result");
  if (typeof result === "string") {
    return [[{ kind: "text", text: result }, ...partsOf(response)]];
  }
  const answer = field(result, "task") ?? (isRecord(field(result, "message")) ? field(result, "message") : result);
  const artifacts = field(answer, "artifacts");
  const status = field(answer, "status");
  const sections = [partsOf(answer), ...(Array.isArray(artifacts) ? artifacts.map(partsOf) : [])];
  const state = field(status, "state");
  if (typeof state !== "string" || !IN_PROGRESS.test(state)) {
    const closing = partsOf(field(status, "message"));
    // Many agents put the same answer in both places.
    const repeat = sections.find((parts) => textOfParts(parts) !== "" && textOfParts(parts) === textOfParts(closing));
    const shown = new Set(repeat?.map((part) => JSON.stringify(part)));
    const isNew = (part: Part): boolean => textOfParts([part]) === "" && !shown.has(JSON.stringify(part));
    sections.push(repeat ? closing.filter(isNew) : closing);
  }
  return sections.filter((parts) => parts.length > 0);
}

/** The whole text of an agent's answer, with a blank line between its sections. */
export function answerText(response: unknown): string {
  return answerSections(response).map(textOfParts).filter(Boolean).join("\n\n");
}
