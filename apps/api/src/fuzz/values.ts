import { createHash } from "node:crypto";
import fc, { type Arbitrary } from "fast-check";

/** JSON text that no JavaScript value would give, such as `1e400` or an object with one key twice. */
export class RawJson {
  constructor(readonly text: string) {}
}

export function toJsonText(value: unknown): string {
  if (value instanceof RawJson) return value.text;
  if (Array.isArray(value)) return `[${value.map(toJsonText)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  const present = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return `{${present.map(([key, inner]) => `${JSON.stringify(key)}:${toJsonText(inner)}`)}}`;
}

/** Picks by weight. */
export const weighted = <T>(...choices: [weight: number, arbitrary: Arbitrary<T>][]): Arbitrary<T> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** An object with every `required` key and some of the `optional` ones. */
export const objectOf = (
  required: Record<string, Arbitrary<unknown>>,
  optional: Record<string, Arbitrary<unknown>> = {},
): Arbitrary<Record<string, unknown>> => {
  const sometimes = Object.entries(optional).map(([key, value]) => [
    key,
    fc.option(value, { freq: 2, nil: undefined }),
  ]);
  return fc
    .record<Record<string, unknown>>({ ...Object.fromEntries(sometimes), ...required })
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)));
};

/** Text that does not compress: Postgres limits an index entry only after it has compressed it. */
export function noise(characters: number, wide = false): string {
  const bytes = createHash("shake256", { outputLength: 2 * characters }).digest();
  if (!wide) return bytes.toString("hex").slice(0, characters);
  return Array.from({ length: characters }, (_, at) => String.fromCodePoint(0x20000 + bytes.readUInt16BE(2 * at))).join(
    "",
  );
}

/** Keys that every object seems to have, or that change how it turns into text. */
export const inheritedName = fc.constantFrom("__proto__", "constructor", "toString", "valueOf", "toJSON", "length");

export const plainWord = fc.constantFrom("note", "notes.md", "OWN_KEY", "Scout", "a", "two words", "docs/a.txt", "語");

export const awkwardPiece = fc.constantFrom(
  ...["\0", "\ud83d", "\udc00", "😀", "\uFEFF", "\u2028", "\u202e", "e\u0301", "İ", "ß", "\uffff", "\x7f", "\x1b"],
  ...[" ", "\t", "\n", "\r\n", "'", '"', "\\", "\\u0000", "%", "_", "%00", "$1", "$&", "{", "}", "[", "(", ",", ";"],
  ...["/", "..", ".", ":", "*", "?", "#", "&", "|", "!", "-", "<b>", "=", "@"],
);

export const numberText = fc.constantFrom(
  ...["0", "-0", "1", "-1", "2", "0.5", "-1.5", "1.0", "1e2", "1e-7", "5e-324", "1e-400", "32768", "65536"],
  ...["2147483647", "2147483648", "-2147483649", "4294967296", "253402300800", "8640000000001"],
  ...["9007199254740991", "9007199254740993", "9223372036854775808", "1e21", "3.5e38", "1e308", "1e400", "-1e400"],
);

export const timeText = fc.constantFrom(
  ...["2026-01-31T09:00:00Z", "2026-01-31T09:00:00.123456789+05:30", "1969-12-31T23:59:59.9999999Z"],
  ...["0000-01-01T00:00:00Z", "0001-01-01T00:00:00+23:59", "9999-12-31T23:59:59-23:59", "2016-12-31T23:59:60Z"],
  ...["2026-02-30T00:00:00Z", "2026-01-31T09:00Z", "2026-01-31", "+275760-09-13T00:00:00Z", "infinity"],
);

/** Only names and addresses that are reserved for examples, and so lead nowhere. */
export const urlText = fc.constantFrom(
  ...["https://agent.invalid/a2a", "http://agent.invalid", "http://192.0.2.1:65535/?a=%", "http://[2001:db8::1]/"],
  ...["http://語.invalid/語", "http://a:b@agent.invalid/", "http://agent.invalid:0//", "http://agent.invalid:99999"],
  ...["http://agent.invalid//[", "http://", "//agent.invalid", "ftp://agent.invalid/", "remote://no-inbound"],
);

const LONG_TEXTS = [noise(255), noise(256), noise(3000), noise(255, true), noise(1000, true), "a ".repeat(2000)];

export const anyText: Arbitrary<string> = weighted<string>(
  [3, plainWord],
  [6, fc.array(fc.oneof(awkwardPiece, plainWord), { maxLength: 4 }).map((pieces) => pieces.join(""))],
  [1, fc.string({ unit: "binary", maxLength: 6 })],
  [1, inheritedName],
  [1, fc.oneof(numberText, timeText, urlText)],
  [2, fc.constantFrom(...LONG_TEXTS)],
);

export const anyNumber: Arbitrary<RawJson> = numberText.map((text) => new RawJson(text));

export const anyKey: Arbitrary<string> = fc.oneof(inheritedName, anyText);

const scalar = weighted<unknown>([3, anyText], [2, anyNumber], [2, fc.constantFrom(null, true, false)]);
const deeplyNested = fc
  .integer({ min: 55, max: 65 })
  .map((depth) => new RawJson("[".repeat(depth) + "]".repeat(depth)));

export const objectWith = (value: Arbitrary<unknown>, key = anyKey): Arbitrary<Record<string, unknown>> =>
  fc.array(fc.tuple(key, value), { maxLength: 3 }).map((entries) => Object.fromEntries(entries));

const around = (inner: Arbitrary<unknown>): Arbitrary<unknown> =>
  weighted<unknown>([8, scalar], [2, fc.array(inner, { maxLength: 3 })], [4, objectWith(inner)]);

export const anyJson: Arbitrary<unknown> = weighted<unknown>(
  [18, around(around(scalar))],
  // Turning such an object into text throws.
  [2, fc.constant({ toString: 1 })],
  [1, deeplyNested],
);
