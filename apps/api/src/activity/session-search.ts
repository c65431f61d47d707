import { activity, memories } from "@flotilla/db";
import { Id, limits, Timestamp } from "@flotilla/protocol";
import { and, type Column, desc, eq, or, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import type { Ctx } from "../ctx.ts";
import { fold } from "../memory/search-text.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { activityView } from "./activity-view.ts";
import { findRows, loadRows } from "./select-page.ts";

export const SearchHit = z.object({
  kind: z.enum(["activity", "memory"]),
  id: Id,
  workspace_id: Id,
  label: z.string().describe("The activity type, or the memory's scope"),
  content: z.string(),
  method: z.string(),
  status: z.string(),
  created_at: Timestamp,
  request_body: z.unknown().optional(),
  response_body: z.unknown().optional(),
});
type SearchHit = z.infer<typeof SearchHit>;

const contains = (column: Column, text: string): SQL => sql`strpos(lower(${column}), lower(${text})) > 0`;

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Bodies are JSON text as it was sent. Python escapes every character beyond ASCII, and Go those special in HTML. */
function spellingsInJson(text: string): string[] {
  const plain = JSON.stringify(text).slice(1, -1);
  return [...new Set([plain, plain.replace(/[\u007f-\uffff]/g, escapeUnit), plain.replace(/[<>&]/g, escapeUnit)])];
}

/** A workspace's log rows and memories that hold `q`, in any case, newest first. */
export const searchSession = (
  ctx: Ctx,
  id: string,
  { q = "", limit }: { q?: string; limit: number },
): Promise<SearchHit[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, id);
    const matches = or(
      ...[activity.activityType, activity.method, activity.summary, activity.errorDetail].map((column) =>
        contains(column, q),
      ),
      ...spellingsInJson(q).flatMap((text) => [
        contains(activity.requestBody, text),
        contains(activity.responseBody, text),
      ]),
    );
    const records = await loadRows(tx, id, await findRows(tx, id, [matches], "desc", limit), limits.activityPageBytes);
    const remembered = await tx
      .select()
      .from(memories)
      .where(
        and(
          eq(memories.orgId, ctx.orgId),
          eq(memories.workspaceId, id),
          sql`strpos(${memories.folded}, ${fold(q)}) > 0`,
        ),
      )
      .orderBy(desc(memories.seq))
      .limit(limit);

    const hits = records.map((record): SearchHit => {
      const row = activityView(record, { publicUrl: ctx.app.publicUrl, inbox: false });
      const { status, created_at, request_body, response_body } = row;
      const described = { label: row.activity_type, content: row.summary ?? "", method: row.method ?? "" };
      return {
        kind: "activity",
        id: row.id,
        workspace_id: id,
        ...described,
        status,
        created_at,
        request_body,
        response_body,
      };
    });
    for (const { id: memoryId, scope, content, createdAt } of remembered) {
      hits.push({
        kind: "memory",
        id: memoryId,
        workspace_id: id,
        label: scope,
        content,
        method: "",
        status: "",
        created_at: createdAt.toISOString(),
      });
    }
    return hits.sort((a, b) => Date.parse(b.created_at) - Date.parse(a.created_at)).slice(0, limit);
  });
