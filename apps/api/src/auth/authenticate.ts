import { isUuid } from "@flotilla/protocol";
import { AppError } from "../errors.ts";
import type { Http, Route } from "../http/route.ts";
import type { Services } from "../services.ts";
import { invalidCredential, missingCredential, needsCredential } from "./access.ts";
import { hashToken, type Principal } from "./principal.ts";

const BEARER = /^bearer +(\S+) *$/i;
const RESERVED_CALLER = /^(?:system|webhook|test|channel):/;
const IDENTITY_HEADERS = ["x-workspace-id", "x-source-workspace-id"];

/** Reads a header from Node's own message, which is cheaper than building a `Headers` object. */
export function header(http: Http, name: string): string | undefined {
  const value = http.env.incoming.headers[name];
  return (typeof value === "string" && value) || undefined;
}

export const bearerToken = (http: Http): string | undefined => BEARER.exec(header(http, "authorization") ?? "")?.[1];

/** Who the request is from, or nothing on a route that needs no credential and got none. */
export async function authenticate(app: Services, route: Route, http: Http): Promise<Principal | undefined> {
  if (route.access === "open") return undefined;
  const authorization = header(http, "authorization");
  const cookie = authorization === undefined && needsCredential(route.access) ? app.sessions.cookieOf(http) : undefined;
  if (authorization === undefined && cookie === undefined) {
    if (needsCredential(route.access)) throw missingCredential(route.access);
    return undefined;
  }
  const token = bearerToken(http);
  const found = cookie ? await app.sessions.resume(cookie) : token && (await app.credentials.find(hashToken(token)));
  if (!found || (found.removed && !route.tellsRemoval)) throw invalidCredential(route.access);
  checkIdentityHeaders(http, route, found);
  // What the operator does to orgs is recorded in its own, where no tenant reads it.
  return route.access === "operator" ? found : inChosenOrg(app, found, http);
}

/** A client can take minutes over its body, and must not outlast a revocation that way. */
export async function confirmCredential(app: Services, route: Route, principal: Principal): Promise<void> {
  const current = await app.credentials.find(principal.hash);
  if (!current || (current.removed && !route.tellsRemoval)) throw invalidCredential(route.access);
}

const identityHeader = (http: Http): string | undefined =>
  IDENTITY_HEADERS.map((name) => header(http, name)).find(Boolean);

export function requireIdentityHeader(http: Http): void {
  if (!identityHeader(http)) throw new AppError("invalid_request", "X-Workspace-ID header is required");
}

/** The workspace that the request claims to come from. `authenticate` has checked it against a workspace token. */
export function claimedCaller(http: Http): string | undefined {
  const claimed = identityHeader(http);
  if (claimed !== undefined && !isUuid(claimed)) throw new AppError("invalid_request", "X-Workspace-ID must be a UUID");
  return claimed?.toLowerCase();
}

function checkIdentityHeaders(http: Http, route: Route, principal: Principal): void {
  for (const name of IDENTITY_HEADERS) {
    const claimed = header(http, name);
    if (claimed === undefined) continue;
    if (RESERVED_CALLER.test(claimed) || principal.role === "caller")
      throw new AppError("forbidden", "invalid caller ID");
    if (principal.role === "workspace" && claimed.toLowerCase() !== principal.workspaceId) {
      throw invalidCredential(route.access);
    }
  }
}

/** The token decides the org. Only the operator may pick another. */
export async function inChosenOrg(app: Services, principal: Principal, http: Http): Promise<Principal> {
  // A browser cannot set headers on a WebSocket or a download.
  const inQuery = principal.via === "session" ? http.req.query("org_id") : undefined;
  const chosen = (header(http, "x-molecule-org-id") ?? inQuery)?.toLowerCase();
  if (chosen === undefined || chosen === principal.orgId) return principal;
  const picked = { ...principal, orgId: chosen };
  if (principal.role === "operator" && isUuid(chosen) && (await app.credentials.orgExists(chosen))) return picked;
  throw new AppError("org_not_found", "org not found");
}

function isOwnOrigin(app: Services, http: Http, origin: string): boolean {
  if (!URL.canParse(origin)) return false;
  return origin === new URL(app.publicUrl).origin || new URL(origin).host === header(http, "host");
}

/** A browser sends its cookie by itself, so a request that relies on it must show that it came from our own page. */
export function requireSameOrigin(app: Services, route: Route, http: Http): void {
  const origin = header(http, "origin");
  const reads = route.method === "GET" && route.status !== 101;
  if (origin === undefined ? !reads : !isOwnOrigin(app, http, origin)) {
    throw new AppError("forbidden", "a request with the sign-in cookie must have this server as its Origin");
  }
  if ((route.body || route.bodyShape) && !/^application\/json\b/i.test(header(http, "content-type") ?? "")) {
    throw new AppError(
      "unsupported_media_type",
      "a request with the sign-in cookie must have Content-Type: application/json",
    );
  }
}

/** Another site must not be able to sign a browser in or out. Clients that are not browsers send no Origin. */
export function refuseForeignOrigin(app: Services, http: Http): void {
  const origin = header(http, "origin");
  if (origin !== undefined && !isOwnOrigin(app, http, origin)) {
    throw new AppError("forbidden", "sign in from this server's own page");
  }
}
