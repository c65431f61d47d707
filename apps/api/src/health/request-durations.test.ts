import fc from "fast-check";
import { Histogram, Registry } from "prom-client";
import { expect, test } from "vitest";
import { RequestDurations } from "./request-durations.ts";

const buckets = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, 600];

/** Sums are rounded, since one side adds seconds and the other milliseconds. */
const lines = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.replace(/(?<=_sum\{.*\} ).*/, (sum) => Number(sum).toFixed(3)))
    .sort();

test("it prints what prom-client's histogram would, also on a bucket's very edge", async () => {
  const nearEdge = fc
    .tuple(fc.constantFrom(...buckets), fc.integer({ min: -1, max: 1 }))
    .map(([secs, off]) => secs * 1000 + off);
  const request = fc.tuple(
    fc.constantFrom("send", "beat"),
    fc.constantFrom(200, 503),
    fc.oneof(nearEdge, fc.nat(900_000)),
  );
  const agrees = fc.asyncProperty(fc.array(request, { maxLength: 60 }), async (requests) => {
    const registry = new Registry();
    const theirs = new Histogram({
      name: "flotilla_http_request_duration_seconds",
      help: "Time to answer a request, by operation and status",
      labelNames: ["operation", "status"],
      buckets,
      registers: [registry],
    });
    const ours = new RequestDurations();
    for (const [operation, status, ms] of requests) {
      theirs.observe({ operation, status }, ms / 1000);
      ours.observe(operation, status, ms);
    }
    expect(lines(String(ours))).toEqual(lines(await registry.metrics()));
  });
  await fc.assert(agrees, { seed: 1 });
});
