import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, send } from "../../test/messaging.ts";

test("tasks and log rows have version 7 UUIDs, which begin with the time", async ({ org }) => {
  for (const agent of [await org.newAgent(), await newPushAgent(org)]) {
    const before = Date.now();
    await send(org, agent, "hi");
    const [row] = await logOf(org, agent);
    for (const id of [row.id, row.task_id]) {
      expect(id).toMatch(/^[0-9a-f]{8}-[0-9a-f]{4}-7[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/);
      const time = Number.parseInt(id.replace("-", "").slice(0, 12), 16);
      expect(time).toBeGreaterThanOrEqual(before);
      expect(time).toBeLessThanOrEqual(Date.now());
    }
  }
});
