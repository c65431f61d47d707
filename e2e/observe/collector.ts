import { buffer } from "node:stream/consumers";
import { expect } from "vitest";
import { loopbackServer } from "../support/fixtures.ts";
import type { Json } from "../support/http.ts";

export interface Span {
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  name: string;
  failed: boolean;
  ms: number;
  /** Its own, and those of its resource. */
  attributes: Record<string, unknown>;
}

const attributesOf = ({ attributes }: Json): Record<string, unknown> =>
  Object.fromEntries(attributes.map(({ key, value }: Json) => [key, Object.values(value)[0]]));

function readSpans(body: Buffer): Span[] {
  return JSON.parse(String(body)).resourceSpans.flatMap(({ resource, scopeSpans }: Json) =>
    scopeSpans
      .flatMap(({ spans }: Json) => spans)
      .map((span: Json) => ({
        ...span,
        failed: span.status.code === 2,
        ms: Number(BigInt(span.endTimeUnixNano) - BigInt(span.startTimeUnixNano)) / 1e6,
        attributes: { ...attributesOf(resource), ...attributesOf(span) },
      })),
  );
}

/** An OTLP/HTTP collector on loopback. It keeps every request, and reads the spans of those in JSON. */
export async function startCollector() {
  const requests: { path?: string; headers: Record<string, unknown>; body: Buffer }[] = [];
  const spans: Span[] = [];
  const state = { mode: "working" as "working" | "refusing" | "hanging" };
  const { url } = await loopbackServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    requests.push({ path: request.url, headers: request.headers, body });
    if (state.mode === "hanging") return;
    if (state.mode === "refusing") return void response.writeHead(401).end();
    if (request.headers["content-type"] === "application/json") spans.push(...readSpans(body));
    response.end();
  });

  /** A trace as sorted paths of span names. One whose parent is not in the trace begins with that parent's id. */
  function paths(traceId: string): string[] {
    const inTrace = spans.filter((span) => span.traceId === traceId);
    const pathOf = ({ name, parentSpanId }: Span): string => {
      const parent = inTrace.find(({ spanId }) => spanId === parentSpanId);
      return parentSpanId ? `${parent ? pathOf(parent) : parentSpanId} > ${name}` : name;
    };
    return inTrace.map(pathOf).sort();
  }

  return {
    url,
    requests,
    spans,
    state,
    paths,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: url, OTEL_EXPORTER_OTLP_PROTOCOL: "http/json", OTEL_BSP_SCHEDULE_DELAY: "20" },
    expectTrace: (traceId: string, expected: string[]) =>
      expect.poll(() => paths(traceId)).toEqual(expected.toSorted()),
  };
}
