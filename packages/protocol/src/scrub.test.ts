import fc from "fast-check";
import { expect, test } from "vitest";
import { createScrubber } from "./scrub.ts";

const inJson = (text: string) => JSON.stringify(text).slice(1, -1);
const eachByte = (write: (hex: string) => string) => (text: string) =>
  Buffer.from(text).toString("hex").replace(/../g, write);

test("a credential goes in any escaping, and the text around it stays", () => {
  const escapings = [
    (text: string) => text,
    inJson,
    (text: string) => inJson(inJson(text)),
    (text: string) => inJson(text).replaceAll("/", "\\/"),
    (text: string) => new URLSearchParams({ a: text }).toString().slice(2),
    (text: string) => encodeURIComponent(inJson(text)),
    eachByte((hex) => `\\u00${hex}`),
    eachByte((hex) => `%${hex}`),
    eachByte((hex) => hex.toUpperCase()),
  ];
  const secret = fc.stringMatching(/^k[\w"\\/+=?<>~% ]{8,30}z$/);
  fc.assert(
    fc.property(secret, fc.constantFrom(...escapings), (value, write) => {
      const around = (middle: string) => `a\\n%20é\n[${middle}]\\"${middle}`;
      expect(createScrubber([value]).text(around(write(value)))).toBe(around("[redacted]"));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("base64 is found at any alignment, wrapped or URL-safe", () => {
  const secret = "tok?>~en-0123456789-é";
  for (const lead of ["", "a", "ab"]) {
    const bytes = Buffer.from(`${lead}${secret} and more`);
    for (const text of [bytes.toString("base64url"), bytes.toString("base64").replace(/.{10}/g, "$&\r\n")])
      expect(createScrubber([secret]).text(text)).toMatch(/^.{0,3}\[redacted\][\s\S]{10,20}$/);
  }
});

test("the parts of a value go, and ordinary words do not", () => {
  const { text, value } = createScrubber([
    `Basic ${btoa("admin:hunter2")}`,
    "a=1; session=0f9e8d7c6b",
    "https://example.com/v1/messages/Zx81kPq0/mcp?format=pretty&key=abcde",
    "73519046",
    "true",
  ]);
  expect(text("admin:hunter2 hunter2 0f9e8d7c6b Zx81kPq0 abcde")).toBe(Array(5).fill("[redacted]").join(" "));
  const plain = "Basic admin session messages pretty true example.com";
  expect(text(plain)).toBe(plain);
  expect(value({ hunter2: [73519046, 1, true, null] })).toEqual({ "[redacted]": ["[redacted]", 1, true, null] });
});

test("a text that would take too long to search is withheld whole", () => {
  const { text } = createScrubber([`${"a".repeat(4000)}b`]);
  expect(text("a".repeat(100_000))).toBe("[redacted]");
  expect(text("aaaaaaaa")).toBe("aaaaaaaa");
});
