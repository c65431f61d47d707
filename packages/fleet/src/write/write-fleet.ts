import type { Fleet } from "@flotilla/protocol";
import { Document, Scalar, visit } from "yaml";

// What a terminal acts on, an editor drops, or an older parser takes for a line end.
const INVISIBLE = /[^\P{Cc}\n\t]|[\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
// Bare, these would be read as a merge key, or refused as a slip of the keyboard.
const MISREAD_WHEN_BARE = /^(?:<<$|[\s“”„‘’]|(?:true|false)$)|\s$/i;

/** The text of an org.yaml that `readFleet` reads as exactly this fleet. It runs in browsers too. */
export function writeFleet(fleet: Fleet): string {
  // `compat` quotes what older parsers take for a switch or a date, such as `no`.
  const document = new Document(fleet, { aliasDuplicateObjects: false, compat: "yaml-1.1" });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === "string") node.type = styleOf(node.value);
    },
  });
  // These are only ever in double quotes, where an escape means the same.
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(INVISIBLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function styleOf(text: string): Scalar.Type | undefined {
  if (text.search(INVISIBLE) >= 0) return Scalar.QUOTE_DOUBLE;
  // A block takes its indentation from its first line, so that one must start with something to see.
  if (text.includes("\n")) return /^\n*\S/.test(text) ? Scalar.BLOCK_LITERAL : Scalar.QUOTE_DOUBLE;
  return MISREAD_WHEN_BARE.test(text) ? Scalar.QUOTE_DOUBLE : undefined;
}
