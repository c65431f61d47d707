import { JsonError } from "./exact-json.ts";

const decoders = {
  utf8: new TextDecoder("utf-8", { fatal: true }),
  utf16le: new TextDecoder("utf-16le", { fatal: true }),
  utf16be: new TextDecoder("utf-16be", { fatal: true }),
};

/** JSON as text, from UTF-8 or the UTF-16 that Windows tools save, with or without a byte-order mark. */
export function decodeJsonBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // JSON opens with an ASCII character, so a zero byte beside it shows UTF-16 even without a mark.
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  try {
    return (littleEndian ? decoders.utf16le : bigEndian ? decoders.utf16be : decoders.utf8).decode(bytes);
  } catch {
    throw new JsonError("it is not valid UTF-8; save or send it as UTF-8");
  }
}
