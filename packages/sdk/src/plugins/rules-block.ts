import { PluginError } from "../errors.ts";

const MARK = "<!-- flotilla-plugin:";

/**
 * The bytes of a CLAUDE.md with this plugin's block set to `rules`, or taken out when there are none.
 * A block brings one line end before it and one after, and takes both away again, so nothing else ever changes.
 */
export function withRules(file: Buffer, plugin: string, rules: string): Buffer {
  const { decode, encode, embed } = codecOf(file);
  const text = decode(file);
  const [begin, end] = [`${MARK}begin ${plugin} -->`, `${MARK}end ${plugin} -->`];
  const eol = /\r\n|\n|\r/.exec(text)?.[0] ?? "\n";
  // After a stray CR, an LF would read as one line end with it, and take it away later.
  const lead = text.endsWith("\r") && eol === "\n" ? "\r\n" : eol;
  const body = embed(rules.replaceAll(MARK, `&lt;${MARK.slice(1)}`).replace(/\r\n|\n|\r/g, eol));
  const block = [begin, body, end].join(eol);

  const [from, to] = [text.indexOf(begin), text.indexOf(end)];
  if (from < 0 && to < 0) return rules ? encode(text + lead + block + eol) : file;
  if (from < 0 || to < from || from !== text.lastIndexOf(begin) || to !== text.lastIndexOf(end)) {
    throw new PluginError(`CLAUDE.md must have "${begin}" once and then "${end}" once, or neither: mend it by hand`);
  }
  const [head, tail] = [text.slice(0, from), text.slice(to + end.length)];
  if (rules) return encode(head + block + tail);
  const [before, after] = [head.replace(/(?:\r\n|\n|\r)$/, ""), tail.replace(/^(?:\r\n|\n|\r)/, "")];
  const wouldJoinLines = /[^\r\n]$/.test(before) && /^[^\r\n]/.test(after);
  const wouldJoinEnds = before.endsWith("\r") && after.startsWith(`\n${MARK}`);
  return encode(before + (wouldJoinLines ? eol : wouldJoinEnds ? "\r" : "") + after);
}

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
  /** New text, in the form that `decode` gives. */
  embed(text: string): string;
}

/** It keeps every byte, valid or not. */
function codecOf(file: Buffer): Codec {
  const [first, second] = file;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  if (file.length % 2 === 1 || !(bigEndian || littleEndian)) {
    return {
      decode: (bytes) => bytes.toString("latin1"),
      encode: (text) => Buffer.from(text, "latin1"),
      embed: (text) => Buffer.from(text).toString("latin1"),
    };
  }
  const ordered = (bytes: Buffer): Buffer => (bigEndian ? Buffer.from(bytes).swap16() : bytes);
  return {
    decode: (bytes) => ordered(bytes).toString("utf16le"),
    encode: (text) => ordered(Buffer.from(text, "utf16le")),
    embed: (text) => text,
  };
}
