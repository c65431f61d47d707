import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Sql } from "postgres";
import { callerOf, textMessage } from "../../support/http.ts";
import { type Product, startProduct } from "../../support/product.ts";
import { interleave, median, type Part } from "../figures.ts";
import { startBareServer } from "./bare-server.ts";
import { type Agent, addAgents, connectAsSuperuser } from "./bulk-agents.ts";
import { Crowd } from "./crowd.ts";
import { bodyOf } from "./inbox.ts";
import { peakMegabytes } from "./memory.ts";

const WAITS = 10_000;
const SOCKETS = 1000;
const WOKEN = 100;
const ROUNDS = 2;
const TARGET_MB = 600;
/** The default. The crowd stays for longer, so every wait also runs out and is renewed. */
const WAIT_SECS = 25;
/** Long enough for the connections that the start and the seeding opened to lapse. */
const SETTLE_SECS = 12;

const ARRIVING_AT_ONCE = 500;
const PATIENCE_MS = 120_000;

interface Round {
  megabytes: number;
  idleConnections?: number;
  parkedConnections?: number;
}

const spread = (agents: Agent[], count: number): Agent[] => agents.filter((_, index) => index % (WAITS / count) === 0);

async function until(crowd: Crowd, what: string, holds: () => boolean | Promise<boolean>, pauseMs = 20): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!(await holds())) {
    crowd.check();
    if (performance.now() > deadline) throw new Error(`gave up waiting until ${what}`);
    await sleep(pauseMs);
  }
}

/** `arrived` asks the server how many waits it has taken in. */
async function gather(crowd: Crowd, agents: Agent[], arrived: () => Promise<number>): Promise<void> {
  for (const agent of spread(agents, SOCKETS)) await crowd.openSocket(agent);
  for (let count = ARRIVING_AT_ONCE; count <= WAITS; count += ARRIVING_AT_ONCE) {
    for (const agent of agents.slice(count - ARRIVING_AT_ONCE, count)) crowd.park(agent, WAIT_SECS);
    await until(crowd, `${count} waits are parked`, async () => (await arrived()) >= count);
  }
}

/** The most connections that the product has to its database at any moment of `work`, sampled ten times a second. */
async function mostConnections(sql: Sql, work: Promise<unknown>): Promise<number> {
  const ended = work.then(() => true);
  let most = 0;
  do {
    const open =
      await sql`select from pg_stat_activity where backend_type = 'client backend' and usename <> 'postgres'`;
    most = Math.max(most, open.count);
  } while (!(await Promise.race([ended, sleep(100, false)])));
  return most;
}

/** A message must reach the wait that was there before it, and the agent's socket too. Gives the first of these times. */
async function wake(product: Product, crowd: Crowd, { id }: Agent): Promise<number> {
  const text = randomUUID();
  const began = performance.now();
  await bodyOf(callerOf(product)("POST", `/workspaces/${id}/a2a`, textMessage(text)));
  await until(crowd, "a message wakes its agent", () => crowd.messages.get(id)?.[0].text === text, 1);
  const ms = performance.now() - began;
  await until(crowd, "its socket hears of it", () => crowd.frames.get(id)?.some((one) => one.includes(text)) === true);
  return ms;
}

async function parkOnProduct(): Promise<Round> {
  const product = await startProduct();
  const crowd = new Crowd(product.url);
  const sql = await connectAsSuperuser(product);
  try {
    const agents = await addAgents(product, WAITS, { teamSize: 10 });
    await sleep(SETTLE_SECS * 1000);
    const idleConnections = await mostConnections(sql, sleep(WAIT_SECS * 1000));

    await gather(crowd, agents, async () => (await sql`select count(*)::int from feeds where uses_inbox`)[0]?.count);
    const renewed = until(crowd, "every wait has been renewed", () => crowd.emptyAfterMs.length >= WAITS);
    const parkedConnections = await mostConnections(sql, renewed);

    const wakeMs: number[] = [];
    for (const agent of spread(agents, WOKEN)) wakeMs.push(await wake(product, crowd, agent));
    crowd.check();
    // A wait that slept through its message would still get it when renewed, but seconds later.
    if (median(wakeMs) > WAIT_SECS * 100) throw new Error(`waits took ${median(wakeMs).toFixed()} ms to wake`);
    if (crowd.messages.size !== WOKEN) throw new Error(`${crowd.messages.size} agents got a message, not ${WOKEN}`);
    if (crowd.emptyAfterMs.some((ms) => ms < WAIT_SECS * 990)) throw new Error("a wait ended early with nothing");
    const offline = await sql`select from workspaces where status <> 'online'`;
    if (offline.count > 0) throw new Error(`${offline.count} waiting agents were taken for offline`);
    return { megabytes: await peakMegabytes(product), idleConnections, parkedConnections };
  } finally {
    crowd.leave();
    await sql.end();
    await product.stop();
  }
}

async function parkOnBareServer(): Promise<Round> {
  const server = await startBareServer({ sockets: true });
  const crowd = new Crowd(server.url);
  try {
    const agents = Array.from({ length: WAITS }, () => ({ id: randomUUID(), token: randomUUID() }));
    await gather(crowd, agents, async () => Number(await (await fetch(server.url)).text()));
    crowd.check();
    return { megabytes: await peakMegabytes(server) };
  } finally {
    crowd.leave();
    await server.stop();
  }
}

export const parked: Part = async () => {
  const { product, bare } = await interleave(ROUNDS, { product: parkOnProduct, bare: parkOnBareServer });
  const most = (rounds: Round[]): number => Math.round(Math.max(...rounds.map((round) => round.megabytes)));
  const excess = ({ parkedConnections = 0, idleConnections = 0 }: Round): number => parkedConnections - idleConnections;
  const worst = product.reduce((one, other) => (excess(other) > excess(one) ? other : one));
  return [
    {
      work: "Peak memory with 10,000 parked inbox waits and 1,000 sockets",
      result: `${most(product)} MB`,
      baseline: `bare Node server holding the same: ${most(bare)} MB`,
      target: { text: `under ${TARGET_MB} MB`, met: most(product) < TARGET_MB },
    },
    {
      work: "Database connections meanwhile",
      result: String(worst.parkedConnections),
      baseline: `at idle: ${worst.idleConnections}`,
      target: { text: "no more than at idle", met: excess(worst) <= 0 },
    },
  ];
};
