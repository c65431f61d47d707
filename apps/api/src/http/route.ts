import type { HttpBindings } from "@hono/node-server";
import type { Context } from "hono";
import type { z } from "zod";
import type { AccessName, OpenAccess } from "../auth/access.ts";
import type { Principal } from "../auth/principal.ts";
import type { Ctx, OpenCtx } from "../ctx.ts";
import type { Services } from "../services.ts";
import type { Lane } from "./rate-limit.ts";

export type Http = Context<{ Bindings: HttpBindings }>;

type PathParams<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Record<Name, string> & PathParams<Rest>
  : Path extends `${string}:${infer Name}`
    ? Record<Name, string>
    : unknown;

export interface RouteInput<Path = string, Query = unknown, Body = unknown> {
  params: PathParams<Path>;
  query: Query;
  body: Body;
  http: Http;
}

/** An answer that is not JSON. */
export interface Media {
  mediaType: string;
}

/** Moves a request to the share of an org, or to that of those who have none. */
export type CountAgainst = (orgId: string | undefined) => void;

export interface Admitted<Body> {
  /** It gets a rate limit of its own, as a token does. */
  sender: string;
  body: Body;
}

interface RouteSpec<Path extends string, Access extends AccessName, Query, Body, Answer> {
  /** The OpenAPI operation id, and the action in the audit log. */
  id: string;
  summary: string;
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** `:id` is always a workspace. */
  path: Path;
  /** The last parameter is a file path. */
  lastParamHasSlashes?: true;
  access: Access;
  /** The body field that names the workspace for `own`, when the path does not. */
  subjectField?: keyof Body & string;
  /** Answers a token that ended when its workspace was removed, so that its agent learns why. */
  tellsRemoval?: true;
  /** A POST that changes nothing, and so stays out of the audit log. */
  readOnly?: true;
  /** Health checks and static pages are not counted against the rate limit. */
  unlimited?: true;
  /** Agents call it on a timer, so a success is logged only at debug level. */
  routine?: true;
  /** Runs ahead of authentication. */
  precondition?(http: Http): void;
  /** Replaces authentication and the reading of the body, for a sender whose secret is no token. */
  admit?(app: Services, http: Http, countAgainst: CountAgainst): Promise<Admitted<Body>>;
  lane?(input: { query: Query; body: Body; principal: Principal }): Lane;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** Documents a body that `readBody` checks without a schema. */
  bodyShape?: z.ZodType;
  /** Replaces the default way to read the body. */
  readBody?(http: Http): Promise<Body>;
  /** For a body that the handler streams itself: a form's field of files, or one bare file. */
  upload?: { field: string } | Media;
  /** Headers that it reads, by name, with what each means. */
  headers?: Record<string, string>;
  status?: 101 | 200 | 201 | 202;
  answer: z.ZodType<Answer> | Media;
  /** Other outcomes worth documenting, by status. */
  outcomes?: Record<number, string>;
  /** Their bodies, where those are not the error envelope. */
  outcomeBodies?: Record<number, z.ZodType>;
  handle(
    ctx: Access extends OpenAccess ? OpenCtx : Ctx,
    input: RouteInput<Path, Query, Body>,
  ): Promise<NoInfer<Answer> | Response> | NoInfer<Answer> | Response;
}

export type Route = Omit<RouteSpec<string, AccessName, unknown, Record<string, unknown>, unknown>, "handle"> & {
  handle(ctx: Ctx | OpenCtx, input: RouteInput): unknown;
};

/** The routes of one feature, which is also their heading in the reference. */
export interface RouteGroup {
  name: string;
  routes: Route[];
}

/** Declares a route. Validation, the access check, OpenAPI and the authorization tests all follow from it. */
export function route<
  Path extends string,
  Access extends AccessName,
  Query = undefined,
  Body = undefined,
  Answer = never,
>(spec: RouteSpec<Path, Access, Query, Body, Answer>): Route {
  return spec as unknown as Route;
}
