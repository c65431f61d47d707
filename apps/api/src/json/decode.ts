import { decodeText } from "@flotilla/protocol";
import { JsonError } from "./exact-json.ts";

/** JSON as text, from UTF-8 or the UTF-16 that Windows tools save, with or without a byte-order mark. */
export function decodeJsonBytes(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    throw new JsonError("it is not valid UTF-8; save or send it as UTF-8");
  }
}
