import { batchByOrg } from "@flotilla/db";
import { prune } from "../../../apps/api/src/activity/prune.ts";
import { signsOfLife } from "../../../apps/api/src/liveness/heartbeat.ts";
import { sweepOffline } from "../../../apps/api/src/liveness/offline-sweep.ts";
import type { Services } from "../../../apps/api/src/services.ts";
import { callerOf, type Json } from "../../support/http.ts";
import type { Grown } from "./grown-product.ts";
import { copyId, ORGS, RARE_PEER_ROWS, STEP_SECS } from "./history.ts";
import { bodyOf, exchange, receive } from "./inbox.ts";

/** What one sweep marks, and what one prune takes from each table. */
export const BATCH_ROWS = 1000;
const PAGE_ROWS = 100;
const DAY_SECS = 24 * 3600;

export interface Work {
  name: string;
  rounds: number;
  prunes?: true;
  /** Does it once, checks the outcome, and gives the milliseconds of the work alone. */
  run(grown: Grown, round: number): Promise<number>;
}

async function timed<T>(work: () => Promise<T>): Promise<{ ms: number; result: T }> {
  const began = performance.now();
  const result = await work();
  return { ms: performance.now() - began, result };
}

function expectCount(what: string, found: number, expected: number): void {
  if (found !== expected) throw new Error(`expected ${expected} ${what}, and found ${found}`);
}

/** A different depth of the log each round, spread evenly by the golden ratio, so that no page is read twice. */
function depth({ start, rows }: Grown, round: number): string {
  const share = 0.05 + 0.95 * ((round * 0.618_034) % 1);
  return new Date((start + share * rows.messages * STEP_SECS) * 1000).toISOString();
}

async function readLog(grown: Grown, query: { before_ts?: string; peer_id?: string }, count: number): Promise<number> {
  const path = `/workspaces/${grown.agent.id}/activity?${new URLSearchParams(query)}`;
  const { ms, result } = await timed(() => bodyOf(callerOf(grown.product, grown.agent.token)("GET", path)));
  const matches = (row: Json): boolean =>
    (!query.peer_id || [row.source_id, row.target_id].includes(query.peer_id)) &&
    (!query.before_ts || Date.parse(row.created_at) <= Date.parse(query.before_ts));
  expectCount("matching rows on the page", result.filter(matches).length, count);
  return ms;
}

async function receiveOne({ product, commonPeer, agent }: Grown): Promise<number> {
  let took = 0;
  await exchange(product, commonPeer, agent, async () => {
    const { ms, result } = await timed(() => receive(product, agent));
    took = ms;
    return result;
  });
  return took;
}

/** As much of a replica as its sweeps use: one that has long been up. No route runs them, so they are called here. */
function replicaOn({ db }: Grown, config: Partial<Services["config"]>): Services {
  const recordSignOfLife = batchByOrg(db, signsOfLife);
  return { db, config, recordSignOfLife, replica: { servingSecs: Number.POSITIVE_INFINITY } } as Services;
}

/** Silences `count` agents from all over the table, lets the sweep find them, and brings them back. */
async function sweep(grown: Grown, round: number, count: number): Promise<number> {
  const { sql, rows } = grown;
  const stride = Math.floor((0.9 * rows.workspaces) / BATCH_ROWS);
  const chosen = `id in (select ${copyId("orgs.id", `n * ${stride} + ${round % stride}`)}
    from orgs, generate_series(0, ${count / ORGS - 1}) n)`;
  await sql.unsafe(`update workspaces set last_seen_at = now() - interval '2 days' where ${chosen}`);
  const { ms } = await timed(() => sweepOffline(replicaOn(grown, { offlineAfterSecs: DAY_SECS })));
  const back = `update workspaces set status = 'online', last_seen_at = now() where status = 'offline' and ${chosen}`;
  expectCount("agents marked offline", (await sql.unsafe(back)).count, count);
  return ms;
}

/** Shortens the retention by just enough for the oldest batch of activity, and of tasks, to pass it. */
async function pruneBatch(grown: Grown, round: number): Promise<number> {
  const kept = grown.start + (round + 1) * BATCH_ROWS * STEP_SECS;
  const oldest = async (): Promise<number[]> => {
    const [row] = await grown.sql`select
      extract(epoch from (select min(created_at) from activity)), extract(epoch from (select min(ended_at) from tasks))`.values();
    return row?.map(Number) ?? [];
  };
  const before = await oldest();
  const activityRetentionSecs = Math.floor(Date.now() / 1000) - kept + STEP_SECS - 1;
  const { ms } = await timed(() => prune(replicaOn(grown, { activityRetentionSecs })));
  for (const [table, after] of (await oldest()).entries()) {
    expectCount("rows pruned", (after - Number(before[table])) / STEP_SECS, BATCH_ROWS);
  }
  return ms;
}

/** In the order to run them: pruning ends the rare peer's rows. */
export const works: Work[] = [
  {
    name: "Activity page",
    rounds: 100,
    run: (grown, round) => readLog(grown, { before_ts: depth(grown, round) }, PAGE_ROWS),
  },
  {
    name: "Peer filter",
    rounds: 100,
    run: (grown, round) => readLog(grown, { before_ts: depth(grown, round), peer_id: grown.commonPeer.id }, PAGE_ROWS),
  },
  {
    name: "Peer filter, rare peer",
    rounds: 100,
    run: (grown) => readLog(grown, { peer_id: grown.rarePeer.id }, RARE_PEER_ROWS),
  },
  { name: "Inbox receive", rounds: 100, run: receiveOne },
  { name: "Offline sweep that finds nobody", rounds: 100, run: (grown, round) => sweep(grown, round, 0) },
  { name: "Offline sweep that marks 1,000", rounds: 15, run: (grown, round) => sweep(grown, round, BATCH_ROWS) },
  { name: "Prune batch of 1,000 activity rows and 1,000 tasks", rounds: 15, prunes: true, run: pruneBatch },
];
