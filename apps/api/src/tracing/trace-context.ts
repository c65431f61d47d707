import {
  type Context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  type Span,
  trace,
} from "@opentelemetry/api";
import { W3CTraceContextPropagator } from "@opentelemetry/core";
import type { TraceHeaders } from "../a2a/headers.ts";

const propagator = new W3CTraceContextPropagator();

/** The context in which a span is the child of the one that these headers name, or a root if they name none. */
export const contextOf = (headers: TraceHeaders | null | undefined): Context =>
  propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);

/** The headers that make the next hop a child of this span. */
export function headersOf(span: Span): TraceHeaders {
  const headers: TraceHeaders = {};
  propagator.inject(trace.setSpan(ROOT_CONTEXT, span), headers, defaultTextMapSetter);
  return headers;
}
