import { createHash } from "node:crypto";
import { workspaces } from "@flotilla/db";
import { JsonObject } from "@flotilla/protocol";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { parseVersion, statedVersion } from "../a2a/headers.ts";
import { missingCredential } from "../auth/access.ts";
import { header } from "../auth/authenticate.ts";
import type { OpenCtx } from "../ctx.ts";
import { workspaceNotFound } from "../errors.ts";
import { json, jsonText } from "../http/respond.ts";
import { type Http, type RouteGroup, route } from "../http/route.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { isLive } from "../workspaces/conditions.ts";
import { findReachable, type WorkspaceRecord } from "../workspaces/find-workspace.ts";
import { workspaceColumns } from "../workspaces/workspace-view.ts";
import { buildCard } from "./build-card.ts";

async function findCardHolder({ app, signedIn }: OpenCtx, id: string): Promise<WorkspaceRecord> {
  const [open] = await app.db.asSystem((tx) =>
    tx
      .select(workspaceColumns)
      .from(workspaces)
      .where(and(eq(workspaces.id, id), eq(workspaces.publicCard, true), isLive())),
  );
  if (open) return open;
  // The same for a private card as for none, so that ids cannot be probed.
  if (!signedIn) throw missingCredential("card");
  await findReachable(signedIn, id);
  const [own] = await signedIn.inOrg((tx) => tx.select(workspaceColumns).from(workspaces).where(eq(workspaces.id, id)));
  if (!own) throw workspaceNotFound();
  return own;
}

/** A cache may list several tags, and a proxy that compresses marks ours as weak. */
const isCached = (http: Http, tag: string): boolean =>
  (header(http, "if-none-match") ?? "")
    .split(",")
    .some((known) => ["*", tag].includes(known.trim().replace(/^W\//, "")));

export const cardRoutes: RouteGroup = {
  name: "Cards and keys",
  routes: [
    route({
      id: "getAgentCard",
      summary: "A workspace's A2A card, with our addresses in it",
      method: "GET",
      path: "/a2a/:id/.well-known/agent-card.json",
      access: "card",
      headers: { "A2A-Version": "`1.0` gives that version's form; without it the card is in 0.3's, and lists both" },
      answer: JsonObject,
      async handle(ctx, { params, http }) {
        const workspace = await findCardHolder(ctx, params.id);
        const text = stringifyExact(
          buildCard(workspace, ctx.app.publicUrl, parseVersion(statedVersion(http)) ?? "1.0"),
        );
        const headers = {
          ETag: `"${createHash("sha256").update(text).digest("base64url")}"`,
          "Cache-Control": `${ctx.signedIn ? "private" : "public"}, max-age=60`,
          Vary: "A2A-Version, Authorization",
        };
        return isCached(http, headers.ETag)
          ? new Response(null, { status: 304, headers })
          : jsonText(text, 200, headers);
      },
    }),
    route({
      id: "getSigningKeys",
      summary: "The public keys that verify `X-Flotilla-Signature`",
      method: "GET",
      path: "/.well-known/jwks.json",
      access: "open",
      answer: z.object({ keys: z.array(JsonObject) }),
      handle: ({ app }) => json(app.signer.publicKeys, 200, { "Cache-Control": "public, max-age=300" }),
    }),
  ],
};
