import { isAscii } from "node:buffer";

/** A body up to this size costs no more than its request, so heartbeats and short replies need no budget of bytes. */
export const SMALL_BYTES = 4096;

const [QUOTE, BACKSLASH, COMMA, OBJECT, ARRAY] = Buffer.from('"\\,{[');
const CONTAINER_WEIGHT = 24;
const VALUE_WEIGHT = 4;

/**
 * What JSON costs once it is parsed, in bytes of plain text. One character beyond ASCII can double a whole string,
 * and `[{},{},…]` takes twenty times its length.
 */
export function weigh(json: Buffer): number {
  let weight = isAscii(json) ? json.length : 2 * json.length;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) at = closingQuote(json, at);
    else if (byte === COMMA) weight += VALUE_WEIGHT;
    else if (byte === OBJECT || byte === ARRAY) weight += CONTAINER_WEIGHT;
  }
  return weight;
}

function closingQuote(json: Buffer, opening: number): number {
  for (let at = json.indexOf(QUOTE as number, opening + 1); at !== -1; at = json.indexOf(QUOTE as number, at + 1)) {
    let backslashes = 0;
    while (json[at - 1 - backslashes] === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return json.length;
}
