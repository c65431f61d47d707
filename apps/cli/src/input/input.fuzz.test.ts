import { runInNewContext } from "node:vm";
import { InvalidArgumentError } from "commander";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseDuration } from "../duration.ts";
import { parseCount } from "./count.ts";
import { formatCents, parseBudget } from "./dollars.ts";
import { readEnvFile } from "./env-file.ts";

const seed = Number(process.env.FUZZ_SEED || 1);
const scale = Number(process.env.FUZZ_SCALE || 1);
const patience = { timeout: 300_000 * scale };

const holds = (count, ...parts) => fc.assert(fc.property(...parts), { seed, numRuns: count * scale });
const joined = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(""));

describe("a .env file", patience, () => {
  const PIECES = [..."\"'`\\#= \t\n\r$\0\x1a\uFEFF\u2028“語", "\r\n", "A", "export ", "KEY=", "__proto__", "hunter2"];

  test("gives back any values that were quoted, in any encoding and with any line ends", () => {
    const values = fc.dictionary(
      fc.stringMatching(/^[A-Z_]\w{0,5}$/),
      joined(
        PIECES.filter((piece) => piece !== "\0"),
        6,
      ),
    );
    const quote = (value) => `"${value.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r")}"`;
    holds(
      500,
      values,
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("utf8", "utf16le"),
      (all, end, encoding) => {
        const lines = Object.entries(all).map(([name, value]) => `${name}=${quote(value)} # a note\n`);
        const file = Buffer.from(`\uFEFF${lines.join("").replaceAll("\n", end)}`, encoding);
        expect(readEnvFile(file)).toEqual({ values: new Map(Object.entries(all)), problems: [] });
      },
    );
  });

  test("gives values that a process can have, and problems that name a line and quote none", () => {
    holds(
      2000,
      fc.oneof(
        joined(PIECES, 12).map((text) => Buffer.from(text)),
        fc.uint8Array(),
      ),
      (bytes) => {
        const { values, problems } = readEnvFile(bytes);
        for (const [name, value] of values) expect(`${name}=${value}`).toMatch(/^[\w.-]+=[^\0]*$/);
        for (const problem of problems) expect(problem).toMatch(/^line [1-9]\d* (?!.*hunter2)/);
      },
    );
  });

  // At this length a linear reading takes milliseconds and a quadratic one minutes, so the limit measures no speed.
  test("is read to its end, however it repeats itself", () => {
    const read = (start, repeated) => {
      const file = Buffer.from(`${start}${repeated.repeat(500_000 / repeated.length)}x`);
      const { values, problems } = runInNewContext("read()", { read: () => readEnvFile(file) }, { timeout: 30_000 });
      expect(values.size + problems.length).toBeLessThanOrEqual(file.length);
    };
    read("A=", "\r");
    holds(20, joined(PIECES, 3), joined(PIECES, 2).filter(Boolean), read);
  });
});

describe("a duration, a count or a budget", patience, () => {
  test("is a whole number that is exact, or is refused with an example", () => {
    const texts = joined([..."0019smhdw.$-e ", "\n", "٣", "none", "9".repeat(15), "constructor"], 4);
    holds(2000, fc.constantFrom(parseDuration, parseCount, parseBudget), texts, (parse, text) => {
      let value: number | "none";
      try {
        value = parse(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InvalidArgumentError);
        return void expect(error.message).toMatch(/^Use /);
      }
      expect(value === "none" || (Number.isSafeInteger(value) && value >= (parse === parseBudget ? 0 : 1))).toBe(true);
    });
  });

  test("reads back as it was written", () => {
    holds(300, fc.integer({ min: 1, max: 999_999_999 }), (count) => {
      expect([parseCount(`${count}`), parseBudget(formatCents(count))]).toEqual([count, count]);
      expect(["w", "d", "h", "m"].map((unit) => parseDuration(count + unit) / count)).toEqual([
        604_800, 86_400, 3600, 60,
      ]);
    });
  });
});
