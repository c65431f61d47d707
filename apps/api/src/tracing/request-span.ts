import { isUuid } from "@flotilla/protocol";
import { type Span, SpanKind, SpanStatusCode, type Tracer } from "@opentelemetry/api";
import { readTraceHeaders, type TraceHeaders } from "../a2a/headers.ts";
import type { Http, Route } from "../http/route.ts";
import { contextOf } from "./trace-context.ts";

/**
 * The span of one request. It is begun late and backdated, because which trace a message belongs to can depend on its
 * body. It names the route's pattern and never the URL, a header or the body, any of which can hold a token.
 */
export class RequestSpan {
  /** The trace that the caller named in its headers. */
  readonly stated: TraceHeaders | undefined;
  readonly #startTime = performance.now();
  #span: Span | undefined;

  constructor(
    private readonly tracer: Tracer,
    private readonly route: Route,
    private readonly http: Http,
  ) {
    this.stated = readTraceHeaders(http.env.incoming.headers);
  }

  /** The first call decides its parent. Without one it begins a trace. */
  begin(parent: TraceHeaders | null | undefined): Span {
    const { method, path } = this.route;
    const workspaceId = this.http.req.param("id");
    const attributes = {
      "http.request.method": method,
      "http.route": path,
      "flotilla.workspace_id": isUuid(workspaceId) ? workspaceId : undefined,
    };
    const options = { kind: SpanKind.SERVER, startTime: this.#startTime, attributes };
    this.#span ??= this.tracer.startSpan(`${method} ${path}`, options, contextOf(parent));
    return this.#span;
  }

  /** Ends it once the last byte has left, which for a stream is long after its status. */
  answered(status: number): void {
    // Heartbeats and polls would drown the rest, and a stranger must not be able to fill the collector.
    if (!this.#span && (!this.stated || status === 401 || status === 429)) return;
    const span = this.begin(this.stated);
    const { outgoing } = this.http.env;
    span.setAttributes({
      "http.response.status_code": status,
      "flotilla.request_id": outgoing?.getHeader("x-request-id"),
    });
    if (status >= 500) span.setStatus({ code: SpanStatusCode.ERROR }).setAttribute("error.type", String(status));
    const end = (): void => span.end(performance.now());
    // A WebSocket upgrade has no outgoing message.
    if (!outgoing || outgoing.destroyed) end();
    else outgoing.once("close", end);
  }
}
