import { orgs } from "@flotilla/db";
import { Session, SignIn, statusAnswer } from "@flotilla/protocol";
import { eq } from "drizzle-orm";
import { AppError } from "../errors.ts";
import { json } from "../http/respond.ts";
import { type RouteGroup, route } from "../http/route.ts";
import type { Services } from "../services.ts";
import { inChosenOrg, refuseForeignOrigin } from "./authenticate.ts";
import { hashToken, type Principal } from "./principal.ts";

async function describeSession(app: Services, { role, orgId }: Principal): Promise<Session> {
  if (role !== "operator" && role !== "admin" && role !== "viewer") {
    throw new AppError(
      "unauthenticated",
      "that token cannot sign in; use the admin token, or an admin or viewer org token",
    );
  }
  const [org] = await app.db.inOrg(orgId, (tx) =>
    tx.select({ id: orgs.id, name: orgs.name }).from(orgs).where(eq(orgs.id, orgId)),
  );
  if (!org) throw new AppError("org_not_found", "org not found");
  return { role, org, public_url: app.publicUrl };
}

async function signIn(app: Services, { token, code }: SignIn): Promise<Principal> {
  if (code !== undefined) {
    const operator = await app.sessions.redeemCode(code);
    if (operator) return operator;
    throw new AppError("unauthenticated", "that sign-in link was already used or has expired; sign in with a token");
  }
  if (token === undefined) throw new AppError("invalid_request", "token or code is required");
  const principal = await app.credentials.find(hashToken(token));
  if (principal && !principal.removed) return principal;
  throw new AppError("unauthenticated", "that token is unknown, revoked or expired");
}

export const sessionRoutes: RouteGroup = {
  name: "Sign-in",
  routes: [
    route({
      id: "signIn",
      summary: "Sign a browser in, with a token or the code of a one-time link",
      method: "POST",
      path: "/auth/session",
      access: "open",
      body: SignIn,
      answer: Session,
      outcomes: { 401: "The token or code is not valid" },
      async handle({ app }, { body, http }) {
        refuseForeignOrigin(app, http);
        const principal = await signIn(app, body);
        return json(await describeSession(app, principal), 200, { "Set-Cookie": await app.sessions.begin(principal) });
      },
    }),
    route({
      id: "getSession",
      summary: "Who this browser is signed in as, or null",
      method: "GET",
      path: "/auth/session",
      access: "open",
      answer: Session.nullable(),
      async handle({ app }, { http }) {
        const cookie = app.sessions.cookieOf(http);
        const principal = cookie && (await app.sessions.resume(cookie));
        return principal ? describeSession(app, await inChosenOrg(app, principal, http)) : null;
      },
    }),
    route({
      id: "signOut",
      summary: "Sign this browser out",
      method: "DELETE",
      path: "/auth/session",
      access: "open",
      answer: statusAnswer("signed_out"),
      handle({ app }, { http }) {
        refuseForeignOrigin(app, http);
        return json({ status: "signed_out" }, 200, { "Set-Cookie": app.sessions.end() });
      },
    }),
  ],
};
