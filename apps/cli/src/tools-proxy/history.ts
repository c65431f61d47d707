import { createHash, type Hash } from "node:crypto";
import type { Memory } from "./memory.ts";
import { type Block, blocksOf, isCall, isHidden, isThinking, type Message, type Round, shown } from "./messages.ts";

/** A conversation as the upstream must see it. */
export interface History {
  /** The messages with these new rounds at their end. */
  with(rounds: Round[]): Message[];
  /** Keeps the rounds that answered it, for when the client sends its view of them back. */
  remember(rounds: Round[]): void;
  /** Whether any hidden round was put back. */
  restored: boolean;
}

/** Clients join and trim text blocks, so only the other characters count. */
const wording = (blocks: Block[]): string =>
  blocks.map(({ type, text }) => (type === "text" ? String(text).replace(/\s+/g, "") : "")).join("");

/** Leaves out what clients change in old messages: cache marks, thinking and the contents of results. */
function absorb(before: Hash, role: string, blocks: Block[]): void {
  before.update(`\0${role}\0${wording(blocks)}`);
  for (const block of blocks)
    if (block.type !== "text" && !isThinking(block))
      before.update(JSON.stringify([block.id, block.tool_use_id, block.source]));
}

/** A call's id or a signature is unique. Bare text is not, and is known by its caller and what came before it. */
function keysOf(before: Hash, blocks: Block[]): string[] {
  const calls = blocks.filter(isCall);
  if (calls.length > 0) return calls.map(({ id }) => `call ${id}`);
  const seals = blocks.filter(isThinking).map(({ signature, data }) => signature ?? data);
  const hashes = [...(seals.length > 0 ? [createHash("sha256").update(JSON.stringify(seals))] : []), before.copy()];
  return hashes.map((hash) => `text ${hash.update(wording(blocks)).digest("hex")}`);
}

/** Carries the client's changes to its copy, such as cache marks and dropped calls, over to the true rounds. */
function reconcile(rounds: Round[], copy: Block[]): Round[] {
  const keepsThinking = copy.some(isThinking);
  const [ours, theirs] = [shown(rounds), copy].map((all) => all.filter((block) => !isThinking(block))) as [
    Block[],
    Block[],
  ];
  const sameShape =
    ours.length === theirs.length &&
    ours.every(({ type, id }, at) => type === theirs[at]?.type && id === theirs[at].id);
  const merged = rounds.map((round) => ({
    results: round.results,
    content: round.content.flatMap((block) => {
      if (isThinking(block)) return keepsThinking ? block : [];
      if (isHidden(block, round)) return block;
      if (sameShape) return theirs[ours.indexOf(block)] ?? block;
      return isCall(block) ? (theirs.find(({ id }) => id === block.id) ?? []) : block;
    }),
  }));
  const mark = theirs.findLast((block) => !isCall(block) && block.cache_control)?.cache_control;
  const last = shown(merged).findLast((block) => !isThinking(block));
  if (!sameShape && mark && last) last.cache_control ??= mark;
  return merged;
}

/** Rounds as messages. Those with no results between them are one message. */
function spell(rounds: Round[]): Message[] {
  const messages: Message[] = [];
  for (const round of rounds) {
    // The API can send an empty text block, but takes none.
    const content = round.content.filter(({ type, text }) => type !== "text" || text !== "");
    const last = messages.at(-1);
    if (last?.role === "assistant") last.content = [...blocksOf(last), ...content];
    else if (content.length > 0) messages.push({ role: "assistant", content });
    if (round.results.length > 0) messages.push({ role: "user", content: round.results });
  }
  return messages;
}

/** Our results and the client's as one message: results first, in the order of their calls. */
function joinResults(calls: Block[], ours: Block[], theirs: Message): Message {
  const place = ({ type, tool_use_id }: Block): number =>
    type === "tool_result" ? calls.findIndex(({ id }) => id === tool_use_id) : calls.length;
  return { ...theirs, content: [...ours, ...blocksOf(theirs)].sort((a, b) => place(a) - place(b)) };
}

/** The API reads neighbouring messages of one role as one turn. */
function turnsOf(messages: Message[]): [Message, ...Message[]][] {
  const turns: [Message, ...Message[]][] = [];
  for (const message of messages) {
    const last = turns.at(-1);
    if (last?.[0].role === message.role) last.push(message);
    else turns.push([message]);
  }
  return turns;
}

/** Puts back what the client never saw. A turn that is not remembered stays as the client sent it. */
export function restoreHistory(memory: Memory, credentials: string, messages: Message[]): History {
  const before = createHash("sha256").update(credentials);
  const turns = turnsOf(messages);
  // A last turn of the assistant's is a prefill or a paused turn, which the new rounds continue.
  const begun = turns.at(-1)?.[0].role === "assistant" ? (turns.pop() ?? []) : [];
  const settled: Message[] = [];
  const hiddenCalls = new Set<unknown>();

  function recall(blocks: Block[]): Round[] | undefined {
    const rounds = memory.get<Round[]>(keysOf(before, blocks));
    const ids = rounds?.flatMap(({ results }) => results.map((result) => result.tool_use_id)) ?? [];
    // An id may occur only once, even if the client repeats a turn.
    if (!rounds || ids.some((id) => hiddenCalls.has(id))) return undefined;
    for (const id of ids) hiddenCalls.add(id);
    return reconcile(rounds, blocks);
  }

  let unanswered: Round | undefined;
  for (const turn of turns) {
    const [first, ...rest] = turn;
    const blocks = turn.flatMap(blocksOf);
    const rounds = first.role === "assistant" ? recall(blocks) : undefined;
    if (rounds) settled.push(...spell(rounds));
    else if (unanswered?.results.length && first.role === "user")
      settled.splice(-1, 1, joinResults(unanswered.content, unanswered.results, first), ...rest);
    else settled.push(...turn);
    unanswered = rounds?.at(-1);
    absorb(before, first.role, blocks);
  }

  const begunBlocks = begun.flatMap(blocksOf);
  const recalled = begun.length > 0 ? recall(begunBlocks) : undefined;
  const earlier = recalled ?? [{ content: begunBlocks, results: [] }];
  return {
    restored: hiddenCalls.size > 0,
    with: (rounds) => [...settled, ...(recalled || rounds.length > 0 ? spell([...earlier, ...rounds]) : begun)],
    remember(rounds) {
      const all = [...earlier, ...rounds];
      const keys = keysOf(before, shown(all));
      if (all.some(({ results }) => results.length > 0)) memory.set(keys, all);
      else memory.delete(keys);
    },
  };
}
