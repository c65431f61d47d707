import { decodeText, formatBytes, limits } from "@flotilla/protocol";

export interface EnvFile {
  /** Of two lines with the same name, the later one counts. */
  values: Map<string, string>;
  /** Each names a line by its number, and quotes nothing: any part of a broken line may be a secret. */
  problems: string[];
}

const ASSIGNMENT = /^\s*(?:export\s+)?([A-Za-z_][\w.-]{0,254})\s*=(.*)$/s;
const BLANK_OR_COMMENT = /^\s*(?:#.*)?$/s;
// A run of CRs is searched for its LF once, and not again from each of them.
const LINE_END = /(?<!\r)\r*\n|\r/;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", $: "$", "`": "`", "\n": "" };

type Reading = ({ value: string } | { problem: string }) & { lastLine: number };

/** Reads a .env file. Nothing in it is expanded or run. */
export function readEnvFile(bytes: Uint8Array): EnvFile {
  const values = new Map<string, string>();
  const text = decode(bytes);
  if (text === undefined) {
    return { values, problems: [`line ${firstUndecodableLine(bytes)} is not UTF-8: save the file as UTF-8`] };
  }
  const problems: string[] = [];
  // DOS tools end a file with Ctrl-Z, and files joined with `cat` keep their byte-order marks.
  const lines = (text.endsWith("\x1a") ? text.slice(0, -1) : text).split(LINE_END);
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (BLANK_OR_COMMENT.test(line)) continue;
    const [, name, rest = ""] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined) {
      problems.push(`line ${at + 1} is not NAME=value`);
      continue;
    }
    const reading = readValue(rest, lines, at);
    const problem = "problem" in reading ? reading.problem : checkValue(reading.value);
    if (problem) problems.push(`line ${at + 1} ${problem}`);
    else if ("value" in reading) values.set(name, reading.value);
    at = reading.lastLine;
  }
  return { values, problems };
}

function readValue(rest: string, lines: string[], at: number): Reading {
  const start = rest.trimStart();
  const [quote = ""] = start;
  if (/[“”„‘’]/.test(quote)) return { problem: "has curly quotes: use straight ones", lastLine: at };
  // A `#` starts a comment only after a space, so `pa#ss` and `#fff` are values.
  if (!/["'`]/.test(quote)) return { value: rest.replace(/\s#.*/s, "").trim(), lastLine: at };

  const pieces: string[] = [];
  for (let lastLine = at; lastLine < lines.length; lastLine++) {
    const piece = lastLine === at ? start.slice(1) : (lines[lastLine] ?? "");
    const end = closingQuote(piece, quote);
    pieces.push(end < 0 ? piece : piece.slice(0, end));
    if (end < 0) continue;
    if (!BLANK_OR_COMMENT.test(piece.slice(end + 1))) {
      const problem =
        lastLine === at ? "has text after its closing quote" : "opens a quote that is not closed properly";
      return { problem, lastLine };
    }
    const raw = pieces.join("\n");
    const value = quote === '"' ? raw.replace(/\\(.)/gs, (whole, letter: string) => ESCAPES[letter] ?? whole) : raw;
    return { value, lastLine };
  }
  return { problem: "opens a quote that is never closed", lastLine: lines.length };
}

function closingQuote(text: string, quote: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === "\\" && quote === '"') at++;
  }
  return -1;
}

function checkValue(value: string): string | undefined {
  if (value.includes("\0")) return "holds a NUL character, which no variable can";
  if (Buffer.byteLength(value) > limits.secretBytes) return `has a value over ${formatBytes(limits.secretBytes)}`;
  return undefined;
}

function decode(bytes: Uint8Array): string | undefined {
  try {
    return decodeText(bytes);
  } catch {
    return undefined;
  }
}

function firstUndecodableLine(bytes: Uint8Array): number {
  const text = new TextDecoder().decode(bytes);
  return text.slice(0, Math.max(text.indexOf("\uFFFD"), 0)).split(/\r\n?|\n/).length;
}
