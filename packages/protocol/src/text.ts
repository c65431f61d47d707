/** Replaces what Postgres cannot store (NUL, half of a surrogate pair) with U+FFFD. */
export function cleanText(text: string): string {
  return text.toWellFormed().replaceAll("\0", "\uFFFD");
}

// Every escape is matched, so that the typed characters `\\u0000` are never read as one.
const JSON_ESCAPE = /\\(?:ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(u0000|ud[89a-f][0-9a-f]{2})|.)/gi;

/** `cleanText` for every key and value of a JSON text, leaving all else byte for byte. */
export function cleanJsonText(json: string): string {
  if (!json.includes("\\u")) return json;
  return json.replace(JSON_ESCAPE, (whole, unstorable?: string) => (unstorable ? "\uFFFD" : whole));
}

const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });
// Each step of the segmenter costs as much as its whole input, so it is given a little at a time.
const PIECE_UNITS = 256;
// One character can carry any number of combining marks, so the length of a cut text has a bound too.
const MOST_UNITS_PER_CHARACTER = 32;

// Below the combining marks, only CR LF makes one character of two units.
const MAY_JOIN = /\r|[\u0300-\uffff]/;

const sliceWhole = (text: string, start: number, end: number): string =>
  text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end);

/** The first `max` characters as a reader counts them, so a cut never splits an emoji or drops an accent. */
export function cutText(text: string, max: number): string {
  if (text.length <= max) return text;
  if (!MAY_JOIN.test(text.slice(0, max + 1))) return text.slice(0, max);
  const head = sliceWhole(text, 0, max * MOST_UNITS_PER_CHARACTER).toWellFormed();
  let count = 0;
  for (let start = 0; ; ) {
    const piece = sliceWhole(head, start, start + PIECE_UNITS);
    let last = 0;
    for (const { index } of graphemes.segment(piece)) {
      if (count++ === max) return head.slice(0, start + index);
      last = index;
    }
    if (start + piece.length === head.length) return head;
    // The last character may go on in the next piece, so it is counted there.
    count--;
    start += last || piece.length;
  }
}
