import { type A2aVersion, limits } from "@flotilla/protocol";
import { header } from "../auth/authenticate.ts";
import type { Http } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import type { RequestSpan } from "../tracing/request-span.ts";

const TRACEPARENT = /^(?!ff)[0-9a-f]{2}-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}$/;

export const extensionsHeader: Record<A2aVersion, string> = { "0.3": "x-a2a-extensions", "1.0": "a2a-extensions" };

/** W3C Trace Context. */
export type TraceHeaders = { traceparent?: string; tracestate?: string };

declare module "hono" {
  interface ContextVariableMap {
    /** Set only while spans are exported. */
    requestSpan: RequestSpan | undefined;
  }
}

/** Takes a request's span along to the commit of its message. As a symbol, it is not stored with the headers. */
export const REQUEST_SPAN = Symbol("request span");

/** All that travels on from a caller's headers. Its credentials never do. */
export interface CarriedHeaders extends TraceHeaders {
  extensions?: string;
  [REQUEST_SPAN]?: RequestSpan;
}

/** Nothing unless there is a valid `traceparent`, without which a `tracestate` has no meaning. */
export function readTraceHeaders({ traceparent, tracestate }: Record<string, unknown>): TraceHeaders | undefined {
  if (typeof traceparent !== "string" || !TRACEPARENT.test(traceparent)) return undefined;
  return { traceparent, tracestate: (typeof tracestate === "string" && tracestate) || undefined };
}

export function carriedHeaders(http: Http): CarriedHeaders | undefined {
  const trace = readTraceHeaders(http.env.incoming.headers);
  const extensions = header(http, extensionsHeader["1.0"]) ?? header(http, extensionsHeader["0.3"]);
  const span = http.get("requestSpan");
  if (span) return { ...trace, extensions, [REQUEST_SPAN]: span };
  return trace || extensions ? { ...trace, extensions } : undefined;
}

/** What the caller wrote for its version, in the header or the query. */
export const statedVersion = (http: Http): string | undefined =>
  header(http, "a2a-version") ?? (http.req.query("A2A-Version") || undefined);

/** A patch number is disregarded, and saying nothing means 0.3. Gives nothing for a version that we do not speak. */
export function parseVersion(stated = "0.3"): A2aVersion | undefined {
  return /^(0\.3|1\.0)(?:\.\d+)?$/.exec(stated.trim())?.[1] as A2aVersion | undefined;
}

/** `X-Timeout`, in seconds. */
export function timeoutSecs(http: Http): number | undefined {
  const text = header(http, "x-timeout");
  if (text === undefined) return undefined;
  if (!/^\d+(?:\.\d+)?$/.test(text)) throw invalidField("X-Timeout", "must be a number of seconds");
  return Math.min(Number(text), limits.pushDeadlineSecs) || undefined;
}

/** `Prefer: respond-async` of RFC 7240. */
export const prefersAsync = (http: Http): boolean =>
  /(?:^|,)\s*respond-async\s*(?:[,;]|$)/i.test(header(http, "prefer") ?? "");

/** `Prefer: wait=<seconds>` of RFC 7240, which says to ignore a preference that cannot be read. */
export function preferredWait(http: Http): number | undefined {
  const secs = /(?:^|,)\s*wait\s*=\s*"?(\d+(?:\.\d+)?)"?\s*(?:[,;]|$)/i.exec(header(http, "prefer") ?? "")?.[1];
  return Math.min(Number(secs), limits.pushDeadlineSecs) || undefined;
}
