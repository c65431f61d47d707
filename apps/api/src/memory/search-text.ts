// Scripts that are written without spaces, and Korean, have words of one or two characters.
const SHORT_WORD_SCRIPT =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]/u;

/** One spelling for all cases and widths, so that `STRASSE` finds `Straße`. */
export const fold = (text: string): string =>
  text.normalize("NFKC").toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ");

export const wordsOf = (folded: string): string[] => [...new Set(folded.split(/\s+/).filter(Boolean))];

/** FNV-1a, as a signed 32-bit number. A collision only adds a candidate, which the exact match then drops. */
function hash(text: string, seed = 0x811c9dc5): number {
  let value = seed;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value | 0;
}

/**
 * The letter groups of a text: every trigram of every word, and in scripts with short words also each character and
 * pair. A text that contains a word has all of that word's groups, which is what lets the index find it.
 */
export function gramsOf(orgId: string, folded: string): number[] {
  const salt = hash(orgId);
  const grams = new Set<number>();
  for (const word of wordsOf(folded)) {
    const characters = [...word];
    for (const [at, character] of characters.entries()) {
      const shortest = SHORT_WORD_SCRIPT.test(character) ? 1 : 3;
      for (let length = shortest; length <= 3 && at + length <= characters.length; length++) {
        grams.add(hash(characters.slice(at, at + length).join(""), salt));
      }
    }
  }
  // Sorted, since in the order of the text they would spell it out.
  return [...grams].sort((a, b) => a - b);
}
