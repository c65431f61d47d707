import type { Submit } from "@flotilla/db";
import type { Tracer } from "@opentelemetry/api";
import type { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { readTraceHeaders, type TraceHeaders } from "../a2a/headers.ts";
import { asJson } from "../a2a/model.ts";
import { within } from "../health/within.ts";
import type { Http, Route } from "../http/route.ts";
import type { Commit } from "../tasks/commit.ts";
import { RequestSpan } from "./request-span.ts";
import { TaskSpans } from "./task-spans.ts";
import type { TaskTrace, TraceLookup } from "./task-traces.ts";
import { headersOf } from "./trace-context.ts";

const FLUSH_MS = 2000;

export type Serve = (route: Route, http: Http) => Response | Promise<Response>;

/** OpenTelemetry export. It wraps requests and commits from outside, so that without it they cost what they always do. */
export class Tracing {
  readonly #tracer: Tracer;

  constructor(
    private readonly provider: BasicTracerProvider,
    private readonly lookUp: Submit<TraceLookup, TaskTrace | null>,
  ) {
    this.#tracer = provider.getTracer("flotilla");
  }

  watchRequests(serve: Serve): Serve {
    return async (route, http) => {
      if (route.access === "open") return serve(route, http);
      const span = new RequestSpan(this.#tracer, route, http);
      http.set("requestSpan", span);
      const response = await serve(route, http);
      span.answered(response.status);
      return response;
    };
  }

  watch(commit: Commit): Commit {
    return new TaskSpans(this.#tracer, commit, this.lookUp).commit;
  }

  /**
   * Headers for the requests that an MCP call's tools make. MCP names a trace in `params._meta`, or in HTTP's headers.
   * A call that names none gets none, so that what it sends joins the trace of the task that its agent holds.
   */
  headersForTools(http: Http, message: unknown): TraceHeaders | undefined {
    const request = http.get("requestSpan");
    const stated = readTraceHeaders(asJson(asJson(asJson(message).params)._meta)) ?? request?.stated;
    return request && stated && headersOf(request.begin(stated));
  }

  /** Exports what is left. A collector that is away holds up the stop only briefly. */
  async close(): Promise<void> {
    await within(FLUSH_MS, this.provider.shutdown()).catch(() => {});
  }
}
