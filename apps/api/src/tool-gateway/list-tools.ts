import { type GatewayTools, matchPolicy, mayUseServer, type ServerTools } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { withDeadline } from "./deadline.ts";
import type { Listed } from "./linked-server.ts";
import { announceTools } from "./policies.ts";
import type { ServerRecord } from "./server-record.ts";
import { findServer } from "./servers.ts";
import { loadStanding } from "./standing.ts";

const MAX_AGE = { listMs: 10_000, failureMs: 2000 };
/** Counted from the start of a listing, so a slow server holds up only those who ask in its first moments. */
const PATIENCE_MS = { first: 5000, again: 1000 };

async function listSoon(ctx: Ctx, server: ServerRecord, signal?: AbortSignal): Promise<Listed> {
  const listing = (await ctx.app.gateway.link(server)).list(ctx, MAX_AGE);
  if (listing.outcome) return listing.outcome;
  const { before } = listing;
  const leftMs = listing.startedAt + PATIENCE_MS[before ? "again" : "first"] - performance.now();
  try {
    return await withDeadline(Math.max(leftMs, 0) / 1000, signal, () => listing.done);
  } catch {
    if (!listing.missed && !before?.catalog) {
      listing.missed = true;
      // If this fails, agents still find the tools when they next list.
      listing.done.then(({ catalog }) => catalog && ctx.inOrg((tx) => announceTools(tx, ctx.orgId))).catch(() => {});
    }
    return before ?? { failure: "it has not answered yet" };
  }
}

/** The tools that a workspace's policy permits. A server of which it may use nothing is neither asked nor named. */
export async function listTools(ctx: Ctx, workspaceId: string, signal?: AbortSignal): Promise<GatewayTools> {
  const { rules, servers } = await loadStanding(ctx, workspaceId);
  const lists = await Promise.all(
    servers
      .filter(({ name }) => mayUseServer(rules, name))
      .map(async (server) => ({ server: server.name, ...(await listSoon(ctx, server, signal)) })),
  );
  return {
    tools: lists
      .flatMap(({ catalog }) => [...(catalog?.tools.values() ?? [])])
      .flatMap(({ listed }) => {
        const { action } = matchPolicy(rules, listed.name);
        return action === "deny" ? [] : [{ ...listed, action }];
      }),
    unavailable: lists.flatMap(({ server, failure }) => (failure === undefined ? [] : [{ server, reason: failure }])),
  };
}

/** All that a server offers, asked for afresh. */
export async function listServerTools(ctx: Ctx, idOrName: string): Promise<ServerTools> {
  const linked = await ctx.app.gateway.link(await ctx.inOrg((tx) => findServer(ctx, tx, idOrName)));
  const { catalog, failure } = await linked.list(ctx, { listMs: 0, failureMs: 0 }).done;
  if (!catalog) return { tools: [], skipped: [], error: failure };
  return { tools: [...catalog.tools.values()].map(({ listed }) => listed), skipped: catalog.skipped, error: null };
}
