import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { AGENT_URL, seedWorld, startShutInApp } from "../../test/fuzz-world.ts";
import { answerWith, startPushAgent } from "../../test/push-agent.ts";
import { allRoutes, sampleRequest } from "../../test/route-samples.ts";
import { patience, scale, seed, seedFor } from "./effort.ts";
import { Exchange, faultsIn } from "./exchange.ts";
import { requestsTo } from "./requests.ts";
import { a2aMethods, mcpMethods } from "./rpc-calls.ts";

const BATCH_SIZE = 10;
const MOST_BATCHES = 4;
const ALWAYS_REFUSED = /Extended\w*Card$/;
const WAITING_AFTER_MS = 100;

/** Every operation of the document, and every method behind those that speak JSON-RPC. */
function targetsOf(document, tools, world) {
  const known = { ids: world.ids, agentUrl: AGENT_URL, schemas: document.components.schemas };
  return Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) => {
      const route = allRoutes.find(({ id }) => id === operation.operationId);
      const rightful = { operator: "operator", self: "agent" }[route.access] ?? "admin";
      const example = sampleRequest(route, world.ids, world.org);
      const target = { name: route.id, method: method.toUpperCase(), path, operation, example, rightful, known };
      const methods =
        { callAgent: () => a2aMethods(known), callMcp: () => mcpMethods(tools, known) }[route.id]?.() ?? [];
      // The proxy has its own reader for this one, and hands any other to the door.
      if (route.id.startsWith("sendMessage")) methods.push(a2aMethods(known)[0]);
      return [target, ...methods.map((rpc) => ({ ...target, name: `${route.id} ${rpc.name}`, rpc }))];
    }),
  );
}

/** Writes come first, so that reads meet what they stored. What uses the org up comes last, widest last of all. */
function stageOf({ method, path, example }) {
  if (method === "DELETE") return path.startsWith("/orgs") ? 100 : 99 - path.split("/").length;
  return example.once || example.prepare ? 2 : method === "GET" ? 1 : 0;
}

const draw = (arbitrary, numRuns, ...part) => fc.sample(arbitrary, { seed: seedFor(...part), numRuns, unbiased: true });

/** Tries every target on one org, which keeps whatever the earlier requests did to it. */
async function playRound(app, document, round) {
  const shared = await seedWorld(app);
  const listing = await shared.agent.post(`${shared.agent.path}/mcp`, { jsonrpc: "2.0", id: 1, method: "tools/list" });
  const targetsIn = (world) => targetsOf(document, listing.body.result.tools, world);
  const all = targetsIn(shared);
  const [shuffled] = draw(fc.shuffledSubarray(all, { minLength: all.length }), 1, round);
  const exchanges = [];
  const worlds = [shared];

  for (let target of shuffled.sort((a, b) => stageOf(a) - stageOf(b))) {
    const { name, operation } = target;
    // A target that has only refused gets further batches, and then an org in which nothing is used up.
    for (let attempt = 1, world = shared; attempt <= MOST_BATCHES; attempt++) {
      if (attempt === (stageOf(target) === 0 ? MOST_BATCHES : 2)) {
        world = await seedWorld(app);
        worlds.push(world);
        target = targetsIn(world).find((each) => each.name === name);
      }
      await target.example.prepare?.(world);
      const requests = draw(requestsTo(target, target.known, world.credentials), BATCH_SIZE, round, name, attempt);
      const batch = requests.map((request) => new Exchange(app.server.port, request, "101" in operation.responses));
      exchanges.push(...batch.map((exchange) => Object.assign(exchange, { name })));
      await answeredOrWaiting(app, batch);
      if (batch.some((exchange) => exchange.succeeded) || ALWAYS_REFUSED.test(name)) break;
    }
  }

  // This ends most of what still waits, which is one more thing that must not fail.
  for (const { org } of worlds) await app.operator.delete(`/orgs/${org.id}`);
  for (const exchange of exchanges) exchange.hangUp();
  return exchanges;
}

test("no request that is made from the OpenAPI document makes the server fail", patience, async () => {
  const app = await startShutInApp(await startPushAgent(({ body }) => answerWith("Done", body.id)));
  onTestFinished(() => app.close());
  const document = (await app.anonymous.get("/openapi.json")).body;
  const outcomes = [];

  for (let round = 1; round <= scale; round++) {
    const exchanges = await playRound(app, document, round);
    outcomes.push(...exchanges.map(({ name, succeeded }) => ({ name, succeeded })));
    const faults = faultsIn(exchanges, app.logLines.splice(0));
    expect.soft(faults.length, `FUZZ_SEED=${seed}, round ${round}:\n\n${faults.join("\n\n")}\n`).toBe(0);
  }

  const successes = outcomes.filter(({ succeeded }) => succeeded);
  const [tried, reached] = [outcomes, successes].map((list) => new Set(list.map(({ name }) => name)));
  const unreached = [...tried].filter((name) => !reached.has(name));
  console.info(
    `${outcomes.length} requests to ${tried.size} targets: ${successes.length} succeeded, none to ${unreached.join(", ")}`,
  );
  expect([...tried]).toEqual(expect.arrayContaining(allRoutes.map(({ id }) => id)));
  expect(unreached.length, `never got past a refusal: ${unreached}`).toBeLessThan(tried.size / 10);
  expect(successes.length / outcomes.length).toBeGreaterThan(0.25);
});

/**
 * Some requests wait by design, and are left open while the round goes on. One counts as waiting when later requests
 * to the database have overtaken it, which holds on a machine of any speed.
 */
async function answeredOrWaiting(app, batch) {
  let open = batch.length;
  const answered = Promise.all(batch.map((exchange) => exchange.answered.then(() => open--)));
  for (let before = 0; open > 0 && open !== before; ) {
    before = open;
    await Promise.race([answered, sleep(WAITING_AFTER_MS)]);
    for (let turn = 0; turn < 3 && open > 0; turn++) await app.operator.get("/workspaces");
  }
}
