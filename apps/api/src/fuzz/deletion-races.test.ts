import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { seedWorld, startShutInApp } from "../../test/fuzz-world.ts";
import { answerWith, startPushAgent } from "../../test/push-agent.ts";
import { allRoutes, rightfulClient, sendSample } from "../../test/route-samples.ts";
import { patience, scale, seed, seedFor } from "./effort.ts";

const raced = allRoutes.filter(({ id }) => !["deleteOrg", "createOrg"].includes(id));

async function start() {
  const app = await startShutInApp(await startPushAgent(({ body }) => answerWith("Done", body.id)));
  onTestFinished(() => app.close());
  return app;
}

async function send(app, world, route, ids = world.ids) {
  const { status, text } = await sendSample(rightfulClient(route, app, world), route, ids);
  return status >= 500 || text.includes("internal error") ? [`${route.name} gave ${status} ${text}`] : [];
}

const loggedErrors = (app) => app.logLines.splice(0).filter((line) => JSON.parse(line).level >= 50);

test("every request that is let in just before its org's deletion commits gets a refusal or its answer", async () => {
  const app = await start();
  const world = await seedWorld(app);
  let answers: Promise<string[][]>;
  await app.sql.begin(async (sql) => {
    await sql`delete from orgs where id = ${world.org.id}`;
    answers = Promise.all(raced.map((route) => send(app, world, route)));
    const blocked = () =>
      app.sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await expect.poll(async () => (await blocked()).length).toBeGreaterThan(0);
  });
  expect([...(await answers).flat(), ...loggedErrors(app)]).toEqual([]);
});

const deletions = {
  org: (app, { org }) => app.operator.delete(`/orgs/${org.id}`),
  workspace: (_app, { org, agent }) => org.delete(`${agent.path}?confirm=true&purge=true`),
};

test.for(Object.keys(deletions))("no write fails for racing the deletion of its %s", patience, async (what) => {
  const app = await start();
  const writes = raced.filter(({ method, id }) => method !== "GET" && id !== "removeWorkspace");
  const orders = fc.tuple(fc.shuffledSubarray(writes, { minLength: 24, maxLength: 24 }), fc.nat(24));
  for (const [routes, before] of fc.sample(orders, { seed: seedFor(what), numRuns: 2 * scale, unbiased: true })) {
    const world = await seedWorld(app);
    const toPushAgent = { ...world.ids, workspace: world.ids.pushAgent };
    const early = routes.slice(0, before).map((route) => send(app, world, route));
    const pushes = writes
      .filter(({ access }) => access === "door")
      .map((route) => send(app, world, route, toPushAgent));
    const deleted = deletions[what](app, world);
    const late = routes.slice(before).map((route) => send(app, world, route));
    const failures = (await Promise.all([...early, ...pushes, ...late])).flat();
    expect.soft(await deleted).toMatchObject({ status: 200 });
    expect.soft([...failures, ...loggedErrors(app)], `FUZZ_SEED=${seed}`).toEqual([]);
  }
});
