import { cutText } from "@flotilla/protocol";

const ZERO_WIDTH_SPACE = "\u200b";
// Besides spacing and control characters, the marks that reorder the text around them.
const BLANK = /[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu;
// The start of a mention, and the two spots by which chats know an address: `https://` and `example.com/`.
const LIVE = /@|:(?=\/\/)|\.(?=\p{L}+\/)/gu;

const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

/**
 * Somebody else's text, made to say nothing to a chat service: one line, so that it cannot pose as another field or
 * alert, with no mention or address left whole. Once `encode`d it has at most `maxUnits` UTF-16 units, and a cut
 * falls between characters, never inside one or its escape.
 */
export function inertText(text: string, encode: (text: string) => string, maxUnits: number): string {
  const line = text.replace(BLANK, " ").trim().replace(LIVE, `$&${ZERO_WIDTH_SPACE}`);
  const whole = encode(line);
  if (whole.length <= maxUnits) return whole;
  let kept = "";
  for (const { segment } of graphemes.segment(cutText(line, maxUnits))) {
    const encoded = encode(segment);
    if (kept.length + encoded.length >= maxUnits) break;
    kept += encoded;
  }
  return `${kept}…`;
}
