import { isRecord } from "@flotilla/protocol";
import { parseExact } from "../api/exact-json.ts";
import { FieldError } from "./field-error.ts";

/** The object typed into the control named `field`, with its numbers as they were written. Null if it is blank. */
export function jsonObjectIn(field: string, typed: string): Record<string, unknown> | null {
  const text = typed.trim();
  if (text === "") return null;
  let value: unknown;
  try {
    value = parseExact(text);
  } catch (error) {
    throw new FieldError(field, `This is not JSON: ${(error as Error).message}`);
  }
  if (!text.startsWith("{") || !isRecord(value)) throw new FieldError(field, "This must be a JSON object, in braces");
  return value;
}
