import { ApiFailure } from "./failure.ts";
import { blocksOf, type Fields, isFields, isThinking, type MessagesRequest } from "./messages.ts";

/**
 * The tools of a round, and the choice among them. A choice that forces a call would force it for ever, so it ends
 * once one of our tools has met it.
 */
export function toolsFor(asked: MessagesRequest, ours: Fields[], roundsRun: number, maxRounds: number): Fields {
  const theirs = asked.tools ?? [];
  // Ours go last, so that a cache mark on the client's tools covers what it did before.
  const tools = [...theirs, ...ours];
  if (ours.length === 0) return {};
  if (roundsRun === 0) return { tools };
  const { type, name, ...options } = asked.tool_choice ?? {};
  // This client counts on a call, and has seen none yet.
  if (type === "any" && theirs.length > 0) return { tools: theirs };
  if (roundsRun >= maxRounds) return { tools, tool_choice: { type: "none" } };
  if (type === "any" || ours.some((tool) => tool.name === name))
    return { tools, tool_choice: { ...options, type: "auto" } };
  return { tools };
}

/** How the API answers a turn whose hidden rounds are forgotten: the client's copy has their thinking side by side. */
export const refusesThinking = (error: unknown): boolean =>
  error instanceof ApiFailure &&
  error.status === 400 &&
  /blocks in the latest assistant message cannot be modified|Expected `thinking`/.test(error.body.toString());

export function withoutThinking({ thinking: _thinking, ...request }: MessagesRequest): MessagesRequest {
  const messages = request.messages
    .map((message) => ({ ...message, content: blocksOf(message).filter((block) => !isThinking(block)) }))
    .filter(({ content }) => content.length > 0);
  const management = request.context_management;
  if (!isFields(management) || !Array.isArray(management.edits)) return { ...request, messages };
  const edits = management.edits.filter((edit) => !String(edit?.type).startsWith("clear_thinking"));
  return { ...request, messages, context_management: { ...management, edits } };
}
