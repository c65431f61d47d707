import { activity } from "@flotilla/db";
import { type ActivityQuery, limits } from "@flotilla/protocol";
import { and, gt } from "drizzle-orm";
import type { Principal } from "../auth/principal.ts";
import type { Ctx } from "../ctx.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { filtersOf, peerBranches } from "./activity-filter.ts";
import { activityView } from "./activity-view.ts";
import { readInbox } from "./inbox-read.ts";
import { findRows, loadRows, resolveCursor } from "./select-page.ts";

/** An agent collecting its own messages, as opposed to anyone looking at its history. */
export const isInboxRead = (principal: Principal, query: ActivityQuery): boolean =>
  principal.role === "workspace" && query.type === "a2a_receive" && !query.source && !query.peer_id && !query.before_ts;

/** A page of a workspace's log, as JSON text. */
export async function readActivity(ctx: Ctx, id: string, query: ActivityQuery, limitGiven: boolean): Promise<string> {
  if (isInboxRead(ctx.principal, query)) return readInbox(ctx, id, query, limitGiven);
  const records = await ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, id);
    const cursor = await resolveCursor(tx, id, query.since_id);
    const filters = and(filtersOf(query), cursor ? gt(activity.seq, cursor) : undefined);
    const branches = peerBranches(id, query.peer_id).map((branch) => and(filters, branch));
    const rows = await findRows(tx, id, branches, cursor ? "asc" : (query.order ?? "desc"), query.limit);
    return loadRows(tx, id, rows, limits.activityPageBytes);
  });
  return stringifyExact(records.map((record) => activityView(record, { publicUrl: ctx.app.publicUrl, inbox: false })));
}
