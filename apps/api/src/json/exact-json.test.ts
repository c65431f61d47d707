import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeJsonBytes } from "./decode.ts";
import { JsonError, parseExact, parseJson, parseStored, stringifyExact } from "./exact-json.ts";

const seeded = { seed: 8259, numRuns: 500 };
const number = fc.stringMatching(/^-?(0|[1-9][0-9]{0,24})(\.[0-9]{1,20})?([eE][+-]?[0-9]{1,3})?$/);
const awkward = fc.constantFrom('"', "\\", "\0", "\ud83d", "😀", "1.10", "[", "{", "$1", "exact-", "__proto__");
const string = fc.array(fc.oneof(awkward, fc.string())).map((pieces) => pieces.join(""));

const { jsonText } = fc.letrec((tie) => ({
  jsonText: fc.oneof(
    { maxDepth: 4 },
    number,
    string.map((text) => JSON.stringify(text)),
    fc.constantFrom("true", "false", "null"),
    fc.array(tie("jsonText"), { maxLength: 4 }).map((items) => `[${items}]`),
    fc
      // JavaScript moves keys that are whole numbers to the front.
      .uniqueArray(
        fc.tuple(
          string.filter((key) => !/^\d+$/.test(key)),
          tie("jsonText"),
        ),
        { selector: ([key]) => key, maxLength: 4 },
      )
      .map((entries) => `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${value}`)}}`),
  ),
}));

test("compact JSON survives a round trip character for character", () => {
  fc.assert(
    fc.property(jsonText, (text) => {
      expect(stringifyExact(parseExact(text))).toBe(text);
    }),
    seeded,
  );
});

test("damaged JSON is refused exactly when the native parser refuses it", () => {
  const failure = (parse, text) => {
    try {
      parse(text);
    } catch (error) {
      return error.constructor;
    }
  };
  const damage = fc.constantFrom("", '"', "\\", "-", "0", ".", "e", ",", "1.0", "]", " ");
  fc.assert(
    fc.property(jsonText, fc.nat(), damage, (whole, place, put) => {
      const at = place % whole.length;
      const text = whole.slice(0, at) + put + whole.slice(at + 1);
      expect(failure(parseExact, text)).toBe(failure(JSON.parse, text) && JsonError);
    }),
    seeded,
  );
  expect(() => parseExact("{1.0:2}")).toThrow(JsonError);
});

test("ordinary numbers stay numbers", () => {
  expect(parseExact('{"a":[1,-2.5,1e+21,9007199254740991]}')).toEqual({ a: [1, -2.5, 1e21, 9007199254740991] });
});

test("nesting stops at 64, and brackets in strings do not count", () => {
  const nested = (depth) => `${"[".repeat(depth)}"\\"[[[\\\\"${"]".repeat(depth)}`;
  for (const parse of [parseJson, parseExact]) {
    expect(parse(nested(64)).flat(64)).toEqual(['"[[[\\']);
    expect(() => parse(nested(65))).toThrow("deeper than 64");
  }
  expect(stringifyExact(parseStored(nested(70)))).toBe(nested(70));
});

test("an error never quotes the text", () => {
  for (const text of ['{"key": hunter2}', '{"key": "hunter2" "', "hunter2"]) {
    expect(() => parseJson(text)).toThrow(/^(?!.*hunter2).*syntax error/);
  }
});

test("UTF-8 and UTF-16 are read with or without a byte-order mark, and other bytes are refused", () => {
  const text = '{"name":"語 😀"}';
  for (const sent of [text, `\uFEFF${text}`]) {
    for (const bytes of [Buffer.from(sent), Buffer.from(sent, "utf16le"), Buffer.from(sent, "utf16le").swap16()]) {
      expect(decodeJsonBytes(bytes)).toBe(text);
    }
  }
  expect(() => decodeJsonBytes(Buffer.from('"café"', "latin1"))).toThrow("UTF-8");
});
