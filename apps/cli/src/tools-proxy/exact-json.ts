import { randomUUID } from "node:crypto";

// A number that JavaScript would round or respell travels as a string with this prefix, which no peer ever sees.
const MARK = randomUUID();
const MARKED = new RegExp(`"${MARK}([^"]+)"`, "g");

/** `JSON.parse`, but `stringifyExact` gives every number its own digits back. Undefined if the text is not JSON. */
export function parseExact(text: string): unknown {
  let plain: unknown;
  try {
    plain = JSON.parse(text);
  } catch {
    return undefined;
  }
  // One pattern for a whole string would overflow the stack on a long one.
  const [tokens, stringEnd] = [/"|-?\d[\d.eE+-]*/g, /\\.|"/g];
  let [marked, copied] = ["", 0];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    if (token === '"') {
      stringEnd.lastIndex = tokens.lastIndex;
      while (stringEnd.exec(text)?.[0].startsWith("\\"));
      tokens.lastIndex = stringEnd.lastIndex;
    } else if (String(Number(token)) !== token) {
      marked += `${text.slice(copied, match.index)}"${MARK}${token}"`;
      copied = tokens.lastIndex;
    }
  }
  return marked ? JSON.parse(marked + text.slice(copied)) : plain;
}

export const stringifyExact = (value: unknown): string => JSON.stringify(value).replace(MARKED, "$1");
