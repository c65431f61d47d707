import { randomUUID } from "node:crypto";
import { isOutage } from "@flotilla/db";
import { cleanText, isUuid, limits } from "@flotilla/protocol";
import { AuditRecord } from "../audit/audit-record.ts";
import { checkRole, checkSubject, needsCredential } from "../auth/access.ts";
import { authenticate, confirmCredential, requireSameOrigin } from "../auth/authenticate.ts";
import { isAdmin, type Principal } from "../auth/principal.ts";
import { Ctx, type OpenCtx } from "../ctx.ts";
import { AppError, isThrottled } from "../errors.ts";
import { parseJson } from "../json/exact-json.ts";
import type { Services } from "../services.ts";
import type { Claim } from "../shares/claim.ts";
import { parseBody, readBody } from "./body.ts";
import { clientAddress } from "./client-address.ts";
import { type Lane, RateLimiter, type SetHeader } from "./rate-limit.ts";
import { errorResponse, json, toAppError } from "./respond.ts";
import type { Http, Route, RouteInput } from "./route.ts";
import { invalidField, validate } from "./validate.ts";

/** What is known of a request so far. */
interface Exchange {
  readonly route: Route;
  readonly http: Http;
  readonly requestId: string;
  readonly setHeader: SetHeader;
  principal?: Principal;
  /** Who it is from, on a route that admits senders itself. */
  sender?: string;
  claim?: Claim;
}

/** The one path of every request: identify, authorise, validate, count, handle, audit, log. */
export class Pipeline {
  readonly #perToken: RateLimiter;
  readonly #perAddress: RateLimiter;

  constructor(private readonly app: Services) {
    this.#perToken = new RateLimiter(app.config.rateLimit);
    this.#perAddress = new RateLimiter(Math.min(app.config.rateLimit, limits.anonymousRequestsPerMinute));
  }

  async serve(route: Route, http: Http): Promise<Response> {
    const startedAt = performance.now();
    // A WebSocket upgrade has no outgoing message.
    const setHeader: SetHeader = (name, value) => void http.env.outgoing?.setHeader(name, value);
    const exchange: Exchange = { route, http, requestId: randomUUID(), setHeader };
    setHeader("X-Request-Id", exchange.requestId);
    setHeader("Cache-Control", "no-store");
    setHeader("X-Content-Type-Options", "nosniff");

    let response: Response;
    let code: string | undefined;
    try {
      response = await this.#handle(exchange, await this.#admit(exchange));
    } catch (thrown) {
      const error = toAppError(thrown, exchange.requestId, this.app.log);
      code = error.code;
      response = errorResponse(error, exchange.requestId);
    }
    exchange.claim?.close();
    this.#log(exchange, response.status, code, performance.now() - startedAt);
    return response;
  }

  async #admit(exchange: Exchange): Promise<RouteInput> {
    const { route, http } = exchange;
    let lane: Lane | undefined = "general";
    try {
      refuseDotSegments(http);
      route.precondition?.(http);
      if (route.admit) {
        const { sender, body } = await route.admit(this.app, http, (orgId) => this.#countAgainst(exchange, orgId));
        exchange.sender = sender;
        return { params: readParams(http), query: undefined, body, http };
      }
      const principal = await authenticate(this.app, route, http);
      exchange.principal = principal;
      if (principal?.via === "session") requireSameOrigin(this.app, route, http);
      if (principal) checkRole(route.access, principal);
      exchange.claim = this.app.shares.admit(route, http, principal?.orgId);

      if (route.method === "DELETE") refuseTrailingSlash(http);
      const params = readParams(http);
      if (principal && params.id) checkSubject(route.access, principal, params.id);
      const query = route.query && validate(route.query, http.req.query());
      const body = await readJson(route, http);
      if (principal && (route.body || route.readBody)) await confirmCredential(this.app, route, principal);
      if (principal && route.subjectField) checkSubject(route.access, principal, String(body[route.subjectField]));
      if (principal && route.lane && runsAgents(principal)) lane = route.lane({ query, body, principal });
      return { params, query, body, http };
    } catch (error) {
      // Our own outage or overload is not counted: its 503 must not turn into a 429, which ends some agents' loops for good.
      if (isOutage(error) || isThrottled(error)) lane = undefined;
      throw error;
    } finally {
      // Refused requests count too, and being over the limit outranks any other refusal.
      if (lane) this.#charge(exchange, lane);
    }
  }

  #countAgainst(exchange: Exchange, orgId: string | undefined): void {
    exchange.claim?.close();
    // It must not be closed again if the next is refused.
    exchange.claim = undefined;
    exchange.claim = this.app.shares.admit(exchange.route, exchange.http, orgId);
  }

  #charge({ route, http, principal, sender = principal?.hash, setHeader }: Exchange, lane: Lane): void {
    if (route.unlimited) return;
    if (sender) this.#perToken.charge(sender, lane, setHeader);
    else this.#perAddress.charge(clientAddress(http, this.app.config.proxyHops), "general", setHeader);
  }

  async #handle({ route, http, requestId, principal }: Exchange, input: RouteInput): Promise<Response> {
    const audit = principal && new AuditRecord(this.app, { route, principal, requestId, path: http.req.path, input });
    const signedIn = principal && audit && new Ctx(this.app, requestId, principal, audit);
    const open: OpenCtx = { app: this.app, requestId, signedIn };
    const answer = await route.handle(needsCredential(route.access) ? (signedIn as Ctx) : open, input);
    const response = answer instanceof Response ? answer : json(answer, route.status);
    if (response.status < 400) await audit?.ensureWritten();
    return response;
  }

  /** Logs the route's pattern and never the URL, a header or a body, any of which can hold a token. */
  #log({ route, http, requestId, principal }: Exchange, status: number, code: string | undefined, ms: number): void {
    this.app.metrics.observeRequest(route.id, status, ms);
    const level = (route.unlimited && status < 500) || (route.routine && status < 400) ? "debug" : "info";
    if (!this.app.log.isLevelEnabled(level)) return;
    const workspaceId = http.req.param("id");
    this.app.log[level](
      {
        request_id: requestId,
        method: http.req.method,
        route: route.path,
        status,
        code,
        ms: Math.round(ms * 10) / 10,
        org_id: principal?.orgId,
        workspace_id: isUuid(workspaceId) ? workspaceId : undefined,
      },
      "request",
    );
  }
}

const runsAgents = (principal: Principal): boolean => principal.role === "workspace" || isAdmin(principal);

/** `DELETE …/tokens/$UNSET` must not revoke every token, nor `DELETE …/secrets/..` remove the workspace. */
function refuseTrailingSlash(http: Http): void {
  if (!new URL(http.req.url).pathname.endsWith("/")) return;
  throw new AppError("invalid_request", "the path ends in a slash; add the missing ID or key, or drop the slash");
}

function readParams(http: Http): Record<string, string> {
  const params: Record<string, string> = {};
  for (const [name, value] of Object.entries(http.req.param())) params[name] = cleanText(value);
  if (params.id === undefined) return params;
  if (!isUuid(params.id)) throw new AppError("invalid_request", "invalid workspace ID");
  return { ...params, id: params.id.toLowerCase() };
}

async function readJson(route: Route, http: Http): Promise<Record<string, unknown>> {
  if (route.readBody) return route.readBody(http);
  if (!route.body) return {};
  return validate(route.body, parseBody(await readBody(http.env.incoming, limits.jsonBodyBytes), parseJson));
}

/** The router would resolve `files/../tokens` to another route, which is never what a client that sent it meant. */
function refuseDotSegments(http: Http): void {
  if (/^[^?]*[/\\](?:\.|%2e){2}(?:[/\\?#]|$)/i.test(http.env.incoming.url ?? ""))
    throw invalidField("path", "must not hold `..`");
}
