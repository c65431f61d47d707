/** The few parts of the Messages API that the proxy reads. All other fields are carried along. */
export type Fields = Record<string, unknown>;

export interface Block extends Fields {
  type: string;
  id?: string;
  name?: string;
  text?: string;
}

export interface Message extends Fields {
  role: string;
  content: string | Block[];
}

export interface MessagesRequest extends Fields {
  messages: Message[];
  tools?: Fields[] | null;
  tool_choice?: Fields | null;
}

export interface Answer extends Fields {
  content: Block[];
  stop_reason?: string | null;
  usage?: Fields;
}

/** What the model said in one go, and our results for the calls in it that were ours. */
export interface Round {
  content: Block[];
  results: Block[];
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isBlocks = (value: unknown): value is Block[] => Array.isArray(value) && value.every(isFields);

export const isAnswer = (value: unknown): value is Answer => isFields(value) && isBlocks(value.content);

export const isMessagesRequest = (value: unknown): value is MessagesRequest =>
  isFields(value) &&
  isBlocks(value.tools ?? []) &&
  isBlocks(value.messages) &&
  value.messages.every(({ content }) => typeof content === "string" || isBlocks(content));

export const blocksOf = ({ content }: Message): Block[] =>
  typeof content === "string" ? [{ type: "text", text: content }] : content;

export const isThinking = ({ type }: Block): boolean => type === "thinking" || type === "redacted_thinking";

export const isCall = ({ type }: Block): boolean => type === "tool_use";

export const isHidden = (block: Block, { results }: Round): boolean =>
  isCall(block) && results.some((result) => result.tool_use_id === block.id);

/** The blocks that the client gets. */
export const shown = (rounds: Round[]): Block[] =>
  rounds.flatMap((round) => round.content.filter((block) => !isHidden(block, round)));

/** Adds counts at any depth and joins lists. Of anything else, the later value holds. */
export function addUsage(sum: unknown, more: unknown): unknown {
  if (typeof sum === "number" && typeof more === "number") return sum + more;
  if (Array.isArray(sum) && Array.isArray(more)) return [...sum, ...more];
  if (!isFields(sum) || !isFields(more)) return more ?? sum ?? null;
  return Object.fromEntries(Object.keys({ ...sum, ...more }).map((key) => [key, addUsage(sum[key], more[key])]));
}
