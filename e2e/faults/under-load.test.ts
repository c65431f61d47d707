import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { startExternalPostgres } from "../support/external-postgres.ts";
import { callerOf, createAgent } from "../support/http.ts";
import { startCluster } from "./support/cluster.ts";
import { type History, violations } from "./support/history.ts";
import { eventsOf, isReady } from "./support/messages.ts";
import { startRelay } from "./support/relay.ts";
import { seeded, shuffled } from "./support/seeded.ts";
import { Workload } from "./support/workload.ts";

// Without FAULTS_SECS, each fault happens once. The seed fixes the faults and the messages, but not how they interleave.
const secs = Number(process.env.FAULTS_SECS || 0);
if (!(secs >= 0)) throw new Error("FAULTS_SECS must be a number of seconds");
const seed = process.env.FAULTS_SEED || (secs > 0 ? String(randomInt(1_000_000)) : "1");

const OFFLINE_AFTER_SECS = 6;
const MESSAGES_BETWEEN_FAULTS = 60;
const PATIENCE = { timeout: 90_000, interval: 100 };

function summarise({ sent, delivered, tasks, logs }: History): object {
  return {
    sent: sent.length,
    acknowledged: sent.filter(({ acknowledged }) => acknowledged).length,
    "offered again by an inbox": delivered.length - new Set(delivered).size,
    "pushes failed as platform_unavailable": tasks.filter(({ state }) => state === "failed").length,
    "rows followed by cursor": logs.reduce((sum, { followed }) => sum + followed.length, 0),
  };
}

test(`faults under load break no promise (FAULTS_SEED=${seed})`, { timeout: (400 + secs * 2) * 1000 }, async () => {
  console.log(`FAULTS_SEED=${seed}`);
  const postgres = await startExternalPostgres({ fsync: true });
  onTestFinished(postgres.stop);
  const url = await postgres.createDatabase();
  const links = await Promise.all(
    [0, 1].map(async () => ({ data: await startRelay(url), listen: await startRelay(url) })),
  );
  const cluster = await startCluster(
    links.map(({ data, listen }) => ({
      DATABASE_URL: data.url,
      DATABASE_LISTEN_URL: listen.url,
      FLOTILLA_OFFLINE_AFTER_SECS: String(OFFLINE_AFTER_SECS),
    })),
  );
  const silent = await createAgent(cluster.admin, "Silent");
  await callerOf(cluster, silent.token)("POST", "/registry/heartbeat", { workspace_id: silent.id });
  const workload = new Workload(cluster, seed);
  await workload.start();

  const random = seeded(seed, "faults");
  let crashes = 0;
  const faults: Record<string, (place: number) => Promise<void>> = {
    async "kill -9 a replica"(place) {
      await cluster.kill(place);
      await cluster.start(place);
    },
    async "kill -9 Postgres"() {
      await postgres.crash();
      // Every other outage, the first among them, is long enough to make all agents look dead.
      await sleep(crashes++ % 2 === 0 ? OFFLINE_AFTER_SECS * 1000 : random(1000));
      await postgres.restart();
    },
    async "reset a LISTEN link"(place) {
      links[place].listen.refuse();
      await sleep(random(1500));
      await links[place].listen.mend();
    },
    async "black-hole a LISTEN link"(place) {
      links[place].listen.blackHole();
      await sleep(random(1500));
      await links[place].listen.mend();
    },
    async "black-hole all links of a replica"(place) {
      for (const link of Object.values(links[place])) link.blackHole();
      await sleep(random(3000));
      for (const link of Object.values(links[place])) await link.mend();
    },
    "lose the answer to a commit": (place) => links[place].data.loseAnswerTo(/message\/send/),
  };

  const acknowledged = (): number => workload.history.sent.filter((sent) => sent.acknowledged).length;
  async function flow(): Promise<void> {
    const target = acknowledged() + MESSAGES_BETWEEN_FAULTS;
    await expect.poll(acknowledged, PATIENCE).toBeGreaterThan(target);
  }
  const recoveries: Record<string, number[]> = {};
  const end = Date.now() + secs * 1000;
  await flow();
  do {
    for (const [name, inflict] of shuffled(Object.entries(faults), random)) {
      await inflict(random(2));
      const mendedAt = Date.now();
      for (const place of [0, 1]) {
        const replica = cluster.replica(place);
        const exit = () => replica.child.exitCode ?? replica.child.signalCode;
        const state = async () => exit() ?? (await isReady(replica));
        await expect.poll(state, PATIENCE).not.toBe(false);
        expect(exit(), `a replica exited after "${name}":\n${replica.stderr().slice(-3000)}`).toBeNull();
      }
      recoveries[name] = [...(recoveries[name] ?? []), Date.now() - mendedAt];
      await flow();
    }
  } while (Date.now() < end);
  await workload.stopSending();

  // Leases have yet to lapse and dead replicas to be noticed. What stays wrong after that is a fault.
  const check = async (): Promise<string[]> => violations(await workload.takeStock()).slice(0, 20);
  await expect.poll(check, { timeout: 60_000 + secs * 200, interval: 1000 }).toEqual([]);
  // The sweep was at work, and spared the others by choice.
  await expect.poll(() => eventsOf(cluster.admin, silent.id, "WORKSPACE_OFFLINE"), PATIENCE).toHaveLength(1);
  expect(await check()).toEqual([]);
  expect(cluster.processes.flatMap((each) => each.stderr().match(/^.*"level":"(?:error|fatal)".*$/gm) ?? [])).toEqual(
    [],
  );

  console.log(summarise(workload.history));
  for (const [name, times] of Object.entries(recoveries))
    console.log(`${name}: ${times.length} times, both ready at most ${Math.max(...times)} ms after the repair`);
});
