import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { enqueue, passDeadline } from "../../test/messaging.ts";
import { blockedTransactions } from "../../test/stored.ts";

test("a sweep goes on for other orgs while one org's rows are locked, and comes back to it", async ({ app }) => {
  const [stuck, other] = await Promise.all([app.newOrg(), app.newOrg()]);
  const locked = await stuck.newAgent();
  const [waiting, passing] = [await enqueue(stuck, locked, "hi"), await enqueue(other, await other.newAgent(), "hi")];
  const stateOf = (org, id) => async () => (await org.get(`/tasks/${id}`)).body.state;
  await app.sql.begin(async (tx) => {
    await tx`select from feeds where workspace_id = ${locked.id} for update`;
    await passDeadline(app, waiting);
    await expect.poll(() => blockedTransactions(app), { interval: 5 }).not.toHaveLength(0);
    await passDeadline(app, passing);
    await expect.poll(stateOf(other, passing)).toBe("failed");
  });
  await expect.poll(stateOf(stuck, waiting)).toBe("failed");
});
