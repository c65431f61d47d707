import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { send } from "../../test/messaging.ts";

test("a table that outgrows its statistics is analyzed without waiting for autovacuum", async ({ app, org }) => {
  const agent = await org.newAgent();
  const analyzed = async () => {
    await send(org, agent, "one more");
    return (await app.sql`select relname from pg_stat_user_tables where analyze_count > 0`).map((row) => row.relname);
  };
  await Promise.all(Array.from({ length: 150 }, () => send(org, agent, "hello")));
  await expect.poll(analyzed).toContain("tasks");
  expect(await analyzed()).not.toContain("workspaces");
});
