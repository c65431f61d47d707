import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startCluster } from "../faults/support/cluster.ts";
import { startRelay } from "../faults/support/relay.ts";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import type { Env } from "../support/process.ts";
import type { Product } from "../support/product.ts";
import { startCollector } from "./collector.ts";
import { CALLER_SPAN, message, operatorOf, post, pushAgent, traceIdOf, traceparent } from "./fleet.ts";

const TRACE = "0af7651916cd43dd8448eb211c80319c";

let postgres: ExternalPostgres;
beforeAll(async () => {
  postgres = await startExternalPostgres();
});
afterAll(() => postgres.stop());

async function serve(env: Env): Promise<Product> {
  return (
    await startCluster([{ DATABASE_URL: env.DATABASE_URL ?? (await postgres.createDatabase()), ...env }])
  ).replica(0);
}

/** Sends to a new push agent, and gives the traceparent that it got. */
async function push(product: Product, headers = {}): Promise<unknown> {
  const agent = await pushAgent(product);
  expect((await post(product, operatorOf(product), `/workspaces/${agent.id}/a2a`, message("hi"), headers)).status).toBe(
    200,
  );
  return agent.heard[0]?.traceparent;
}

/** Under `NODE_DEBUG=esm` Node names each file that it loads. */
async function loadedSdk(product: Product): Promise<boolean> {
  const files = new Set(product.stderr().match(/file:\/\/[^\s']+\.mjs/g));
  const sources = await Promise.all([...files].map((url) => readFile(fileURLToPath(url), "utf8")));
  return sources.some((source) => source.includes("OTEL_BSP_SCHEDULE_DELAY"));
}

test("while it is off, the SDK is not loaded and a traceparent passes as it came", async () => {
  const collector = await startCollector();
  const product = await serve({ ...collector.env, OTEL_SDK_DISABLED: "true", NODE_DEBUG: "esm" });
  expect(await push(product, { traceparent: traceparent(TRACE) })).toBe(traceparent(TRACE));
  expect(await push(product)).toBeUndefined();
  await product.kill("SIGTERM");
  expect(collector.requests).toEqual([]);
  expect(await loadedSdk(product)).toBe(false);
});

test("by default it sends protobuf, with the standard variables, and what is left goes at the stop", async () => {
  const collector = await startCollector();
  const product = await serve({
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${collector.url}/spans`,
    OTEL_EXPORTER_OTLP_HEADERS: "x-key=collector%20key",
    OTEL_SERVICE_NAME: "harbour",
    OTEL_BSP_SCHEDULE_DELAY: "600000",
    NODE_DEBUG: "esm",
  });
  const traceId = traceIdOf(await push(product));
  expect(collector.requests).toEqual([]);
  expect((await product.kill("SIGTERM")).code).toBe(0);
  expect(collector.requests).toMatchObject([
    { path: "/spans", headers: { "content-type": "application/x-protobuf", "x-key": "collector key" } },
  ]);
  const body = collector.requests[0]?.body as Buffer;
  expect([body.includes(Buffer.from(traceId, "hex")), body.includes("harbour")]).toEqual([true, true]);
  expect(await loadedSdk(product)).toBe(true);
});

test("the sampler decides, and neither strangers nor untraced reads make spans", async () => {
  const collector = await startCollector();
  const sampler = { OTEL_TRACES_SAMPLER: "parentbased_traceidratio", OTEL_TRACES_SAMPLER_ARG: "0" };
  const product = await serve({ ...collector.env, ...sampler });
  expect(await push(product)).toMatch(/-00$/);
  expect(await push(product, { traceparent: traceparent(TRACE, "00") })).toMatch(new RegExp(`^00-${TRACE}-.*-00$`));
  const traced = { traceparent: traceparent(TRACE) };
  await fetch(`${product.url}/ready`, { headers: traced });
  await post(product, { id: "", token: "unknown" }, "/workspaces", {}, traced);
  await post(product, operatorOf(product), "/workspaces", { name: "Traced", external: true }, traced);
  await product.kill("SIGTERM");
  expect(collector.spans).toMatchObject([{ traceId: TRACE, parentSpanId: CALLER_SPAN, name: "POST /workspaces" }]);
});

test("a collector that refuses or hangs costs only spans", async () => {
  const collector = await startCollector();
  const product = await serve({ ...collector.env, OTEL_EXPORTER_OTLP_TIMEOUT: "600000" });
  collector.state.mode = "refusing";
  await push(product);
  await product.waitFor(/"code":401,"msg":"spans could not be exported/);
  await push(product);

  collector.state.mode = "working";
  await collector.expectTrace(traceIdOf(await push(product)), [
    "POST /workspaces/:id/a2a",
    "POST /workspaces/:id/a2a > push",
  ]);
  // Creating agents, with no traceparent, made none.
  expect(collector.spans.filter(({ name }) => !/a2a|push/.test(name))).toEqual([]);
  expect(product.stderr().match(/could not be exported/g)).toHaveLength(1);

  collector.state.mode = "hanging";
  const before = collector.requests.length;
  await push(product);
  await expect.poll(() => collector.requests.length).toBeGreaterThan(before);
  await push(product);
  expect((await product.kill("SIGTERM")).code).toBe(0);
});

test("a database that hangs makes it unready, and leaves it alive and measurable", async () => {
  const relay = await startRelay(await postgres.createDatabase());
  const product = await serve({ DATABASE_URL: relay.url });
  const get = (path: string) =>
    fetch(`${product.url}${path}`, { headers: { Authorization: `Bearer ${product.adminToken}` } });
  await expect.poll(async () => (await get("/ready")).status).toBe(200);
  relay.blackHole();
  const [ready, health, metrics] = await Promise.all([get("/ready"), get("/health"), get("/metrics")]);
  expect([ready.status, health.status]).toEqual([503, 200]);
  expect(await metrics.text()).toMatch(/^flotilla_database_up 0$/m);
  await relay.mend();
  await expect.poll(async () => (await get("/ready")).status).toBe(200);
});
