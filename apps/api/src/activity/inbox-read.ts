import { activity, feeds, type Tx } from "@flotilla/db";
import { type Activity, type ActivityQuery, cutText, limits } from "@flotilla/protocol";
import { and, eq, gt, gte, not, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { filtersOf } from "./activity-filter.ts";
import { type ActivityRecord, activityView } from "./activity-view.ts";
import { findRows, loadRows, type RowSize, resolveCursor } from "./select-page.ts";

// Its sender has been told that it came to nothing, so it must not be acted on now.
const withdrawn = sql`exists (select from tasks t
  where t.id = ${activity.taskId} and t.delivery = 'poll' and t.handed_at is null and t.state in ('canceled', 'failed'))`;
const inInbox = and(eq(activity.activityType, "a2a_receive"), eq(activity.inInbox, true), not(withdrawn));

/** A page for an agent that polls its log for messages, as JSON text. Paging on from it loses nothing. */
export async function readInbox(ctx: Ctx, id: string, query: ActivityQuery, limitGiven: boolean): Promise<string> {
  const records = await ctx.inOrg(async (tx) => {
    const cursor = await resolveCursor(tx, id, query.since_id);
    const rows = cursor
      ? await findRows(tx, id, [and(inInbox, filtersOf(query), gt(activity.seq, cursor))], "asc", query.limit)
      : await firstPage(tx, ctx.orgId, id, query);
    return loadRows(tx, id, rows, limits.inboxPageBytes);
  });

  const { texts, oversized } = fitPage(records, ctx.app.publicUrl);
  if (oversized?.taskId) {
    const scope = { orgId: ctx.orgId, feeds: [id, oversized.sourceId] };
    // Its agent must not answer a fragment. Once failed, the row is no longer in the inbox.
    if (await ctx.app.commit("failUnreadable", scope, { id: oversized.taskId }))
      return readInbox(ctx, id, query, limitGiven);
  }
  const given = records.slice(0, texts.length).map(({ row }) => row);
  const last = given.at(-1);
  if (last) {
    const step = { workspace_id: id, task_ids: given.flatMap((row) => row.taskId ?? []), through_seq: last.seq };
    await ctx.app.commit("handOver", { orgId: ctx.orgId, feeds: [id] }, step);
  }
  // The one client that sends no limit reverses the page itself.
  const order = query.since_id ? "asc" : (query.order ?? (limitGiven ? "asc" : "desc"));
  return `[${(order === "asc" ? texts : texts.reverse()).join(",")}]`;
}

/** With no cursor: the newest matches, unless an older message was never handed over. Oldest first. */
async function firstPage(tx: Tx, orgId: string, id: string, query: ActivityQuery): Promise<RowSize[]> {
  const newest = (await findRows(tx, id, [and(inInbox, filtersOf(query))], "desc", query.limit)).reverse();
  const [feed] = await tx
    .select({
      oldestUnhanded: sql<string | null>`least(
        (select t.activity_seq from tasks t where t.target_id = ${id} and t.state = 'submitted' and t.delivery = 'poll' and t.handed_at is null order by t.seq limit 1),
        (select min(a.seq) from activity a where a.workspace_id = ${id} and a.in_inbox and a.task_id is null and a.seq > handed_seq))`,
    })
    .from(feeds)
    .where(and(eq(feeds.orgId, orgId), eq(feeds.workspaceId, id)));
  const start = Number(feed?.oldestUnhanded ?? Infinity);
  if (start >= (newest[0]?.seq ?? Infinity)) return newest;
  return findRows(tx, id, [and(inInbox, gte(activity.seq, start))], "asc", query.limit);
}

/** The leading rows that fit a page, each as JSON text. One client reads no more of a response than that. */
function fitPage(records: ActivityRecord[], publicUrl: string): { texts: string[]; oversized?: ActivityRecord["row"] } {
  const texts: string[] = [];
  let bytes = "[]".length;
  for (const record of records) {
    const view = activityView(record, { publicUrl, inbox: true });
    const text = stringifyExact(view);
    bytes += Buffer.byteLength(text) + ",".length;
    if (bytes >= limits.inboxPageBytes)
      return texts.length > 0 ? { texts } : { texts: [stringifyExact(withoutBodies(view))], oversized: record.row };
    texts.push(text);
  }
  return { texts };
}

/** A row that is too large alone, and whose message reaches the agent another way, must still pass, or the cursor would stick at it. */
function withoutBodies({ request_body, response_body, tool_trace, ...view }: Activity): Activity {
  const cut = (text: string | null): string | null => text && cutText(text, 1000);
  return {
    ...view,
    truncated: true,
    summary: cut(view.summary),
    error_detail: cut(view.error_detail),
    data: view.data && { ...view.data, text: cutText(view.data.text, 1000) },
  };
}
