import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Fleet } from "@flotilla/protocol";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { readFleet, writeFleet } from "../index.ts";

const dir = mkdtempSync(join(tmpdir(), "flotilla-fleet-"));
afterAll(() => rmSync(dir, { recursive: true }));

test("it is written as a person would write it", () => {
  const schedules = [{ cron_expr: "*/5 * * * *", enabled: false, prompt: "Look.\n\nThen tell." }];
  expect(writeFleet({ name: "Desk", workspaces: [{ name: "no", tier: 2, schedules }] })).toBe(`name: Desk
workspaces:
  - name: "no"
    tier: 2
    schedules:
      - cron_expr: "*/5 * * * *"
        enabled: false
        prompt: |-
          Look.

          Then tell.
`);
});

const MARKS = [..."\n\n\n\n   \t\r\"'\\#:-?*&!|>%@`,[]{}~“”a1é🚀\u001b\u007f\u0085\u009b\u00a0\u2028\u202e\ufeff"];
const WORDS = ["---", "...", "<<", "null", "no", "tRue", "1e10", "007", "1E5", "-0", "!include x", ": ", " #", "\r\n"];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...MARKS, ...WORDS), maxLength: 2 }),
  fc.string({ unit: fc.constantFrom(...MARKS, ...WORDS), maxLength: 12 }),
  fc.string({ unit: "binary" }).filter((each) => !each.includes("\0")),
);
const value = fc.oneof(
  text,
  fc.boolean(),
  fc.constant(null),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.array(text, { maxLength: 3 }),
);

test("any text and any config read back exactly, and nothing in the file acts on a terminal", () => {
  const config = fc.dictionary(text, value, { maxKeys: 6, noNullPrototype: true });
  fc.assert(
    fc.property(text, text, text, config, (first, content, last, config) => {
      const node = { name: "A", config: { config }, files: { "a.md": content }, system_prompt: last || "x" };
      const fleet: Fleet = { name: "Desk", description: first || "x", workspaces: [node] };
      const yaml = writeFleet(fleet);
      writeFileSync(join(dir, "org.yaml"), yaml);
      expect(readFleet(dir).fleet).toEqual(fleet);
      expect(yaml).not.toMatch(/[^\P{Cc}\n\t]|\u202e/u);
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: 250 * Number(process.env.FUZZ_SCALE ?? 1) },
  );
});
