import { randomBytes } from "node:crypto";
import { limits } from "@flotilla/protocol";

// Node 20's JSON has no access to source text. So a number that a double would change passes through the native
// parser and serialiser as a string with a mark that no sender can know.
const MARK = `exact-${randomBytes(12).toString("hex")}:`;
const MARKED = new RegExp(`"${MARK}(-?[0-9][0-9.eE+-]*)"`, "g");
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// Each costs an object, so a body made of nothing else must not be able to fill the heap.
const MAX_EXACT_NUMBERS = 500_000;

/** A number whose digits would not survive a double, such as 9007199254740993 or 1.10. */
export class ExactNumber {
  constructor(readonly digits: string) {}

  toJSON(): string {
    return MARK + this.digits;
  }

  toString(): string {
    return this.digits;
  }
}

/** The message says where, and never quotes the text, which may hold a secret. */
export class JsonError extends Error {}

/** The text may well be JSON, but it is more than we take. */
export class JsonOverLimit extends JsonError {}

/** Parses JSON within the nesting limit. */
export function parseJson(text: string, maxNesting: number = limits.jsonNesting): unknown {
  scan(text, maxNesting);
  return parseOrExplain(text);
}

/** Like `parseJson`, but every number survives a round trip through `stringifyExact`. */
export function parseExact(text: string, maxNesting: number = limits.jsonNesting): unknown {
  const pieces: string[] = [];
  let copied = 0;
  scan(text, maxNesting, (start, digits) => {
    if (String(Number(digits)) === digits) return;
    if (pieces.length > 2 * MAX_EXACT_NUMBERS) throw new JsonOverLimit("it holds too many numbers");
    pieces.push(text.slice(copied, start), `"${MARK}${digits}"`);
    copied = start + digits.length;
  });
  // Checked as it was sent, since marking would make a number valid as a key.
  const plain = parseOrExplain(text);
  if (pieces.length === 0) return plain;
  return JSON.parse(pieces.join("") + text.slice(copied), (_key, value: unknown) =>
    typeof value === "string" && value.startsWith(MARK) ? new ExactNumber(value.slice(MARK.length)) : value,
  );
}

/** Reads JSON that we stored, which our own wrapping may have taken a little past the nesting limit. */
export function parseStored(text: string): unknown {
  try {
    return parseExact(text, 2 * limits.jsonNesting);
  } catch (error) {
    // An agent's answer can hold more numbers than are kept exact. Rounding them beats a log that cannot be read.
    if (error instanceof JsonOverLimit) return JSON.parse(text);
    throw error;
  }
}

/** Reads an agent's answer. Its nesting is limited, but numbers beyond those that can be kept exact are rounded. */
export function parseAnswer(text: string): unknown {
  try {
    return parseExact(text);
  } catch (error) {
    if (error instanceof JsonOverLimit) return parseJson(text);
    throw error;
  }
}

export function stringifyExact(value: unknown): string {
  const text = JSON.stringify(value);
  return text.includes(MARK) ? text.replace(MARKED, "$1") : text;
}

function parseOrExplain(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    throw new JsonError(
      position ? `there is a syntax error at position ${position}` : "it is incomplete or has a syntax error",
    );
  }
}

function scan(text: string, maxNesting: number, onNumber?: (start: number, digits: string) => void): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at] as string;
    if (char === '"') {
      at = closingQuote(text, at);
    } else if (char === "{" || char === "[") {
      if (++depth > maxNesting) throw new JsonOverLimit(`it nests deeper than ${maxNesting} levels`);
    } else if (char === "}" || char === "]") {
      depth--;
    } else if (onNumber && (char === "-" || (char >= "0" && char <= "9"))) {
      NUMBER.lastIndex = at;
      const digits = NUMBER.exec(text)?.[0];
      if (digits === undefined) continue;
      onNumber(at, digits);
      at += digits.length - 1;
    }
  }
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}
