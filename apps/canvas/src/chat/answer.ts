import { answerSections, isRecord } from "@flotilla/protocol";
import type { Part } from "./content.ts";

export const dig = (value: unknown, ...path: string[]): unknown =>
  path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);

export const partsOf = (holder: unknown): Part[] => {
  const parts = dig(holder, "parts");
  return Array.isArray(parts) ? parts.filter(isRecord) : [];
};

/** The state of an answer that is a task, spelled as in A2A 0.3. */
export function stateIn(response: unknown): string | undefined {
  const state = dig(response, "result", "status", "state") ?? dig(response, "result", "task", "status", "state");
  if (typeof state !== "string") return undefined;
  return state.toLowerCase().replace("task_state_", "").replace("_", "-");
}

/** An agent can refuse inside a 200, with a JSON-RPC error. */
export function refusalIn(response: unknown): string | undefined {
  const error = dig(response, "error");
  if (!isRecord(error)) return undefined;
  return typeof error.message === "string" && error.message ? error.message : "The agent answered with an error.";
}

/** What an agent answered. A simple one may answer with plain text, or with JSON of any shape. */
export function sectionsIn(response: unknown): Part[][] {
  if (response == null || refusalIn(response)) return [];
  if (typeof response === "string") return [[{ text: response }]];
  const sections = answerSections(response);
  const isA2a = stateIn(response) ?? dig(response, "result", "parts") ?? dig(response, "result", "message", "parts");
  return sections.length > 0 || isA2a ? sections : [[{ data: response }]];
}
