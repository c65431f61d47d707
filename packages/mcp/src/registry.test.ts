import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { adminTools } from "./admin-tools.ts";
import { agentInstructions } from "./instructions.ts";
import { manualRows } from "./manual.ts";
import { agentTools } from "./registry.ts";

const manual = readFileSync(new URL("../../../docs/mcp.md", import.meta.url), "utf8");

function tableUnder(heading) {
  const section = manual.split(/^## /m).find((each) => each.startsWith(`${heading}\n`));
  const rows = section.split("\n").filter((line) => line.startsWith("| `"));
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test("the manual's tables are the registry's", () => {
  expect(tableUnder("Tools")).toEqual(manualRows(agentTools));
  expect(tableUnder("Managing a fleet")).toEqual(manualRows(adminTools));
});

test("the instructions name only tools that exist, and fit in what a host keeps", () => {
  const text = agentInstructions([crypto.randomUUID(), crypto.randomUUID()], { pushes: true, pollSecs: 2 });
  expect(text.length).toBeLessThanOrEqual(2048);
  const named = text.match(/\b(?:wait|inbox|list|delegate|send|request|commit|recall)_\w+/g);
  expect(agentTools.map(({ name }) => name)).toEqual(expect.arrayContaining(named));
  expect(text).toContain("wait_for_message with timeout_secs=2");
  expect(agentInstructions([], { pushes: true, pollSecs: 0 })).not.toContain("wait_for_message");
});
