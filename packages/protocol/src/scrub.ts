import { isRecord } from "./is-record.ts";

export const REDACTED = "[redacted]";

/** Anything shorter turns up in ordinary text, as these words do. */
const SHORTEST_SECRET = 4;
const PLAIN_WORD = /^(?:true|false|null|none|text|json|info|warn|error|debug)$/i;
/** A piece of a value, or of its encoding, is looked for only when chance would not produce it. */
const SHORTEST_PIECE = 8;
/** JSON in JSON in a URL, say. */
const ESCAPE_LAYERS = 3;

const utf8Bytes = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");

function fromBase64(text: string): string | undefined {
  try {
    return atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    return undefined;
  }
}

function fromUtf8(bytes: string): string {
  return new TextDecoder().decode(Uint8Array.from(bytes, (char) => char.charCodeAt(0)));
}

const ESCAPE =
  /\\u[\da-f]{4}|\\["'\\/bfnrt]|%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}|&(?:amp|lt|gt|quot|apos|#\d{2,3}|#x[\da-f]{2});|[\r\n]+/gi;
const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", b: "\b", f: "\f", t: "\t" };

/** What one escape of JSON, a URL or HTML stands for. Line breaks go, since base64 and hex are often wrapped. */
function undo(found: string): string {
  const fromHex = (digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));
  if (found[0] === "%") {
    return found.length === 3 ? fromHex(found.slice(1)) : fromUtf8(found.slice(1).split("%").map(fromHex).join(""));
  }
  if (found[0] === "&") {
    const name = found.slice(1, -1).toLowerCase();
    return NAMED[name] ?? (name[1] === "x" ? fromHex(name.slice(2)) : String.fromCharCode(Number(name.slice(1))));
  }
  if (found[0] !== "\\" || found === "\\n" || found === "\\r") return "";
  return found.length === 6 ? fromHex(found.slice(2)) : (NAMED[found.slice(1)] ?? found.slice(1));
}

/** A text, and then the same with one more layer of escapes undone, for as long as that changes it. */
function layersOf(text: string): string[] {
  const layers = [text];
  for (let last = text; layers.length <= ESCAPE_LAYERS; ) {
    const next = last.replace(ESCAPE, undo);
    if (next === last) break;
    layers.push(next);
    last = next;
  }
  return layers;
}

/** The parts of a value that are credentials by themselves: a token without its scheme, a password, a cookie. */
function partsOf(value: string): string[] {
  const parts = [value];
  const [, scheme, token] = /^([A-Za-z][\w-]*) +(\S+)$/.exec(value) ?? [];
  if (token) parts.push(token);
  const pair = scheme?.toLowerCase() === "basic" ? fromBase64(token ?? "") : undefined;
  if (pair) {
    const login = fromUtf8(pair);
    const [user = "", ...rest] = login.split(":");
    const password = rest.join(":");
    parts.push(login, password);
    // Some services take the key as the user name.
    if (user.length >= 2 * SHORTEST_PIECE || password.length < SHORTEST_SECRET) parts.push(user);
  }
  if (URL.canParse(value) && value.includes("://")) return [...parts, ...partsOfUrl(new URL(value))];
  for (const field of value.split(/[\s;,&]+/)) {
    const bare = field.replace(/^[\w.-]+[=:](?=[^=])/, "").replace(/^"|"$/g, "");
    if (bare.length >= SHORTEST_PIECE && bare !== scheme) parts.push(bare);
    // A JWT, whose signature is all that one needs to rebuild it.
    if (bare.startsWith("eyJ")) parts.push(...bare.split(".").filter((part) => part.length >= SHORTEST_PIECE));
  }
  return parts;
}

function partsOfUrl(url: URL): string[] {
  const mayBeKey = (part: string): boolean => part.length >= (/^[a-z_-]*$/.test(part) ? 2 : 1) * SHORTEST_PIECE;
  const query = url.search
    .slice(1)
    .split("&")
    .flatMap((field) => {
      const value = field.slice(field.indexOf("=") + 1);
      return mayBeKey(value) || /^[^=]*(?:key|token|secret|pass|auth|sig)/i.test(field) ? [value] : [];
    });
  return [url.password, ...[url.username, ...url.pathname.split("/")].filter(mayBeKey), ...query];
}

/** The characters of base64 that depend on these bytes alone, for each place that they can have in a group of three. */
const base64Cores = (bytes: string): string[] =>
  [0, 1, 2].map((lead) =>
    btoa("\0".repeat(lead) + bytes).slice(Math.ceil((lead * 4) / 3), Math.floor(((lead + bytes.length) * 4) / 3)),
  );

function formsOf(secret: string): string[] {
  const bytes = utf8Bytes(secret);
  const hex = Array.from(bytes, (char) => char.charCodeAt(0).toString(16).padStart(2, "0")).join("");
  const base64 = [btoa(bytes), ...base64Cores(bytes).filter((core) => core.length >= SHORTEST_PIECE - 2)];
  const urlSafe = base64.map((form) => form.replaceAll("+", "-").replaceAll("/", "_"));
  return [secret, bytes, secret.replaceAll(" ", "+"), hex, hex.toUpperCase(), ...base64, ...urlSafe];
}

type Span = [start: number, end: number];

/** Sorted, with those that overlap made one. */
function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start < last[1]) last[1] = Math.max(last[1], end);
    else result.push([start, end]);
  }
  return result;
}

/** Where merged spans of the layer below `text` lie in `text` itself. */
function spansAbove(text: string, spans: Span[]): Span[] {
  const escapes = text.matchAll(ESCAPE);
  let next = escapes.next().value;
  let shift = 0;
  const lift = (position: number): number => {
    for (; next && next.index - shift < position; next = escapes.next().value)
      shift += next[0].length - undo(next[0]).length;
    return position + shift;
  };
  return spans.map(([start, end]) => [lift(start), lift(end)]);
}

const FILTER_SLOTS = 4096;
/** Characters compared for each one of a text. Only needles and a text that were made for each other come near it. */
const EFFORT_PER_CHAR = 32;

const hashAt = (text: string, at: number): number =>
  ((text.charCodeAt(at) * 131 + text.charCodeAt(at + 1)) * 131 + text.charCodeAt(at + 2)) * 131 +
  text.charCodeAt(at + 3);

/** Finds any number of needles in one pass, by their first four characters. A text that is too costly counts as one hit. */
function createSearch(needles: string[]): (text: string) => Span[] {
  const filter = new Uint8Array(FILTER_SLOTS);
  const byStart = new Map<number, string[]>();
  for (const needle of needles) {
    const hash = hashAt(needle, 0);
    filter[hash % FILTER_SLOTS] = 1;
    if (!byStart.get(hash)?.push(needle)) byStart.set(hash, [needle]);
  }
  return (text) => {
    const spans: Span[] = [];
    let effortLeft = EFFORT_PER_CHAR * (text.length + SHORTEST_PIECE);
    for (let at = 0; at + SHORTEST_SECRET <= text.length; at++) {
      const hash = hashAt(text, at);
      if (!filter[hash % FILTER_SLOTS]) continue;
      for (const needle of byStart.get(hash) ?? []) {
        let same = 0;
        while (same < needle.length && needle[same] === text[at + same]) same++;
        effortLeft -= same + 1;
        if (effortLeft < 0) return [[0, text.length]];
        if (same < needle.length) continue;
        const last = spans.at(-1);
        if (last && at < last[1]) last[1] = Math.max(last[1], at + same);
        else spans.push([at, at + same]);
      }
    }
    return spans;
  };
}

export interface Scrubber {
  text(text: string): string;
  /** A copy of a JSON value, with keys, strings, numbers and the bytes of MCP's images, audio and blobs scrubbed. */
  value<Value>(value: Value): Value;
}

/**
 * Replaces credentials with `[redacted]`: each whole and by its parts, as it is, escaped for JSON, a URL or HTML, in
 * base64 at any alignment, and in hex. Scrub before cutting a text short, or half a credential is left.
 *
 * @example createScrubber(["Bearer s3cr3t-token"]).text("bad token s3cr3t-token") // "bad token [redacted]"
 */
export function createScrubber(credentials: Iterable<string>): Scrubber {
  const secrets = [...credentials]
    .flatMap((value) => partsOf(value.trim()))
    .flatMap(layersOf)
    .filter((secret) => secret.length >= SHORTEST_SECRET && !PLAIN_WORD.test(secret));
  const needles = [...new Set([...new Set(secrets)].flatMap(formsOf))];
  const search = createSearch(needles);

  function text(input: string): string {
    if (needles.length === 0 || input.length < SHORTEST_SECRET) return input;
    let spans: Span[] = [];
    for (const layer of layersOf(input).reverse()) {
      if (spans.length > 0) spans = spansAbove(layer, spans);
      spans = merged(spans.concat(search(layer)));
    }
    let output = "";
    let from = 0;
    for (const [start, end] of spans) {
      output += input.slice(from, start) + REDACTED;
      from = end;
    }
    return output + input.slice(from);
  }

  /** It has to stay base64, or a client would refuse the whole result. */
  function blob(encoded: string): string {
    const bytes = fromBase64(encoded);
    if (bytes === undefined) return text(encoded);
    const clean = text(bytes);
    const result = clean === bytes ? encoded : btoa(clean);
    return text(result) === result ? result : btoa(REDACTED);
  }

  function value(input: unknown): unknown {
    if (typeof input === "string") return text(input);
    if (typeof input === "number") return text(String(input)) === String(input) ? input : REDACTED;
    if (Array.isArray(input)) return input.map(value);
    if (!isRecord(input)) return input;
    const binary = input.type === "image" || input.type === "audio" ? "data" : "blob";
    return Object.fromEntries(
      Object.entries(input).map(([key, each]) => [
        text(key),
        key === binary && typeof each === "string" ? blob(each) : value(each),
      ]),
    );
  }

  return { text, value: <Value>(input: Value) => (needles.length === 0 ? input : (value(input) as Value)) };
}
