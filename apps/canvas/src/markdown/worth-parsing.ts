const MOST_CHARACTERS = 50_000;
const MOST_MARKS = 3000;
const DEEP_NESTING = /^(?:[ \t]{0,4}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){21}|^[ \t]{120}/m;

/** The parser's time grows faster than its input, so a text that could freeze the page is shown as it is. */
export const worthParsing = (text: string): boolean =>
  text.length <= MOST_CHARACTERS && (text.match(/[*_~[\]|\n]/g)?.length ?? 0) <= MOST_MARKS && !DEEP_NESTING.test(text);
