import type { Agent, Memory, MemoryScope } from "@flotilla/sdk";

// Each word costs a request.
const MOST_WORDS = 8;
const READ_PER_WORD = 100;
const SHOWN = 10;
const FILLER = new Set(
  `about all am an and any anything are as at be been but by can could did do does for from had has have how if in is it
   its know me my no not of on or our please remember should so tell that the their them there these they this to us was
   we were what when where which who whom whose why will with would you your`.split(/\s+/),
);

/** The words of a question that say what it is about. Search matches inside words, so a stem finds the other forms. */
export function significantWords(query: string): string[] {
  const words = [...new Intl.Segmenter("en", { granularity: "word" }).segment(query.toLowerCase())]
    .filter(({ isWordLike }) => isWordLike)
    .map(({ segment }) => segment.replace(/(?:n['’]t|['’](?:s|re|ve|ll|d|m))$/, ""))
    .filter((word) => !FILLER.has(word) && !/^[a-z]?$/.test(word))
    .map((word) => word.replace(/(?<=[a-z]{4})(?:ing|ed|ies|es)$|(?<=[a-z]{3})s$/, ""));
  return [...new Set(words)].slice(0, MOST_WORDS);
}

/** Memories with any of a query's significant words: first those with the most of them, then with the rarest. */
export async function recallLoosely(agent: Agent, query: string, scope: MemoryScope | undefined): Promise<Memory[]> {
  const searches = significantWords(query).map((word) => agent.recall(word, { scope, limit: READ_PER_WORD }));
  const scored = new Map<string, { memory: Memory; words: number; rarity: number }>();
  for (const matches of await Promise.all(searches)) {
    for (const memory of matches) {
      const { words = 0, rarity = 0 } = scored.get(memory.id) ?? {};
      scored.set(memory.id, { memory, words: words + 1, rarity: rarity + 1 / matches.length });
    }
  }
  return [...scored.values()]
    .sort((one, other) => other.words - one.words || other.rarity - one.rarity)
    .slice(0, SHOWN)
    .map(({ memory }) => memory);
}
