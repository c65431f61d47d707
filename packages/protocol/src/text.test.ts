import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanJsonText, cleanText, cutText } from "./text.ts";

const seeded = { seed: 65_533, numRuns: 300 };
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));
const dirty = textOf(["a", "\0", "\ud83d", "\ude00", "😀", "\\", "u0000", "ud83d", '"', "\n", "é"], 20);

test("only NUL and half a pair are replaced", () => {
  const isUnstorable = (character) => character === "\0" || /^\p{Cs}$/u.test(character);
  fc.assert(
    fc.property(dirty, (text) => {
      expect(cleanText(text)).toBe([...text].map((each) => (isUnstorable(each) ? "\uFFFD" : each)).join(""));
    }),
    seeded,
  );
});

test("cleaning JSON text equals cleaning its keys and values, however they are escaped", () => {
  const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  fc.assert(
    fc.property(dirty, dirty, (key, value) => {
      const json = JSON.stringify({ [key]: [value] });
      for (const spelling of [json, json.replace(/[^ -~]/g, escapeUnit)]) {
        expect(JSON.parse(cleanJsonText(spelling))).toEqual({ [cleanText(key)]: [cleanText(value)] });
      }
    }),
    seeded,
  );
  const storable = String.raw`{ "a": "\ud83d\ude00 \\u0000 \u00e9", "n": 1.10 }`;
  expect(cleanJsonText(storable)).toBe(storable);
});

test("a cut keeps exactly the first characters as a reader counts them", () => {
  const mixed = textOf(["a", "語", "😀", "👩‍👩‍👧", "👍", "🏽", "🇯", "🇵", "\u0301", "\r", "\n", "ᄒ", "ᅡ"], 400);
  const latin = textOf(
    Array.from({ length: 0x300 }, (_, code) => String.fromCharCode(code)),
    400,
  );
  const text = fc.oneof(mixed, latin);
  const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });
  fc.assert(
    fc.property(text, fc.nat(300), (whole, max) => {
      const characters = [...segmenter.segment(whole)].map(({ segment }) => segment);
      expect(cutText(whole, max)).toBe(characters.slice(0, max).join(""));
    }),
    seeded,
  );
});

test("a cut of plain text keeps an accent or a line feed that belongs to its last character", () => {
  expect(cutText("cafe\u0301s", 4)).toBe("cafe\u0301");
  expect(cutText("ab\r\ncd", 3)).toBe("ab\r\n");
});

test("a cut is bounded even for one endless character", () => {
  expect(cutText(`a${"\u0301".repeat(100_000)}`, 80)).toBe(`a${"\u0301".repeat(80 * 32 - 1)}`);
  expect(cutText(`a${"🏽".repeat(1000)}`, 1)).toBe(`a${"🏽".repeat(15)}`);
  expect(cutText("x".repeat(1_000_000), 4096)).toHaveLength(4096);
});
