import { expect, test } from "vitest";
import { byId, workspace } from "../../test/fixtures.ts";
import { applyToEach } from "./bulk.ts";

test("leads go first and cover their members, and one failure stops nobody else", async () => {
  const fleet = byId(
    workspace("dev", { parent_id: "lead" }),
    workspace("lead"),
    workspace("idle", { status: "paused" }),
    workspace("bad"),
    workspace("orphan", { parent_id: "bad" }),
  );
  const asked = [];
  const lines = [];
  for await (const { name, state, text } of applyToEach(fleet, [...fleet.keys(), "gone"], {
    done: "Paused",
    needless: ({ status }) => status === "paused" && "Already paused",
    async apply({ id }) {
      asked.push(id);
      if (id === "bad") throw new Error("no luck");
    },
  })) {
    lines.push(`${name} ${state}: ${text}`);
  }
  expect(asked).toEqual(["lead", "bad", "orphan"]);
  expect(lines).toEqual([
    "lead done: Paused",
    "idle skipped: Already paused",
    "bad failed: No luck.",
    "dev done: Paused with lead",
    "orphan done: Paused",
  ]);
});
