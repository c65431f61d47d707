import { Database } from "@flotilla/db";
import { expect, onTestFinished } from "vitest";
import { test } from "../../test/fixtures.ts";
import { logOf, report } from "../../test/messaging.ts";
import { countFitting } from "./fit-bells.ts";

test("large rows are read a few at a time, and all are relayed in order", async ({ app, org }) => {
  const agent = await org.newAgent();
  for (let n = 0; n < 20; n++) await report(agent, "x".repeat(1_000_000));
  const ids = (await logOf(org, agent, "order=asc")).map(({ id }) => id);
  const bells = ids.map((id) => ({ kind: "activity", org: org.id, workspace: agent.id, id }));

  const db = await Database.open({ ...app.config, url: app.database.url });
  onTestFinished(() => db.close());
  expect(await db.inOrg(org.id, (tx) => countFitting(tx, bells))).toBe(8);

  const watcher = await org.socket();
  await app.sql`select pg_notify('flotilla', bell) from unnest(${bells.map((bell) => JSON.stringify(bell))}::text[]) bell`;
  await watcher.next("ACTIVITY_LOGGED", ({ payload }) => payload.activity_id === ids.at(-1));
  expect(watcher.frames.flatMap(({ payload }) => payload.activity_id ?? [])).toEqual(ids);
});
