import { Database, type Tx } from "@flotilla/db";
import { sql } from "drizzle-orm";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { sweepOffline } from "../liveness/offline-sweep.ts";

const AGENTS = 5000;

async function rowsScanned(tx: Tx): Promise<number> {
  const [row] = await tx.execute(sql`select seq_tup_read from pg_stat_xact_user_tables where relname = 'workspaces'`);
  return Number(row?.seq_tup_read);
}

test("a sweep does not scan a table whose statistics have fallen behind the clock", async ({
  app,
  org,
  onTestFinished,
}) => {
  const agent = await org.newAgent();
  await agent.heartbeat();
  await app.sql`alter table workspaces set (autovacuum_enabled = false)`;
  await app.sql`
    insert into workspaces overriding user value
    select copy.* from workspaces model, generate_series(1, ${AGENTS}) n, jsonb_populate_record(model,
      jsonb_build_object('id', md5(n::text), 'last_seen_at', now() - make_interval(secs => 3600 + n))) copy`;
  await app.sql`analyze workspaces`;
  await app.sql`update workspaces set last_seen_at = now()`;

  const db = await Database.open({ ...app.config, url: app.database.url });
  onTestFinished(() => db.close());
  const scanned: number[] = [];
  const asSystem = (work) =>
    db.asSystem(async (tx) => {
      const before = await rowsScanned(tx);
      const found = await work(tx);
      scanned.push((await rowsScanned(tx)) - before);
      return found;
    });
  await sweepOffline({ db: { asSystem }, config: { offlineAfterSecs: 600 }, replica: { servingSecs: Infinity } });
  expect(scanned).toEqual([0, 0]);
});

test("a thousand agents that the statistics know nothing of go offline in one sweep", async ({
  start,
  onTestFinished,
}) => {
  const app = await start({ offlineAfterSecs: 86_400 });
  const agent = await (await app.newOrg()).newAgent();
  await agent.heartbeat();
  const db = await Database.open({ ...app.config, url: app.database.url });
  onTestFinished(() => db.close());
  await app.sql`
    insert into workspaces overriding user value
    select copy.* from workspaces model, generate_series(1, 1000) n, jsonb_populate_record(model,
      jsonb_build_object('id', md5(n::text), 'last_seen_at', now() - interval '1 hour')) copy`;
  await sweepOffline({
    db,
    config: { offlineAfterSecs: 600 },
    replica: { servingSecs: Infinity },
    recordSignOfLife: async () => null,
  });
  expect(await app.sql`select from workspaces where status = 'offline'`).toHaveLength(1000);
});
