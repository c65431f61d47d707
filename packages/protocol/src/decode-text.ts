const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** Text as people's editors and shells save it: UTF-8, or UTF-16 in either order, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Such text opens with an ASCII character, so a zero byte beside it shows UTF-16 even without a mark.
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (!littleEndian && !bigEndian) return UTF8.decode(bytes);
  return new TextDecoder(littleEndian ? "utf-16le" : "utf-16be", { fatal: true }).decode(bytes);
}
