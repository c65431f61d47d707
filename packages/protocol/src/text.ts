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

/** The first `max` characters as a reader counts them, so a cut never splits an emoji or drops an accent. */
export function cutText(text: string, max: number): string {
  if (text.length <= max) return text;
  // One character can carry any number of combining marks, so the window that is searched has a bound too.
  const window = text.slice(0, max * 32).toWellFormed();
  let count = 0;
  for (const { index } of graphemes.segment(window)) {
    if (count++ === max) return window.slice(0, index);
  }
  return window;
}
