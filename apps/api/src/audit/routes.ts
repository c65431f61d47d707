import { auditLog, workspaces } from "@flotilla/db";
import { AuditEntry, Id, pageSize, Text } from "@flotilla/protocol";
import { and, desc, eq, lt, notExists, sql } from "drizzle-orm";
import { z } from "zod";
import type { Ctx } from "../ctx.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { isEnrolling } from "../workspaces/conditions.ts";

const AuditQuery = z.object({
  limit: pageSize(100, 1000),
  before: Id.optional().describe("Entries older than this one"),
  workspace_id: Id.optional(),
  action: Text.optional(),
});

const listAudit = (ctx: Ctx, query: z.infer<typeof AuditQuery>): Promise<AuditEntry[]> =>
  ctx.inOrg(async (tx) => {
    const inOrg = eq(auditLog.orgId, ctx.orgId);
    const [cursor] = query.before
      ? await tx
          .select()
          .from(auditLog)
          .where(and(inOrg, eq(auditLog.id, query.before)))
      : [];
    if (query.before && !cursor) throw invalidField("before", "must be the id of an entry in this log");
    const namesEnrolling = sql`(${auditLog.workspaceId} = ${workspaces.id} or strpos(${auditLog.details}::text, ${workspaces.id}::text) > 0)`;
    const rows = await tx
      .select()
      .from(auditLog)
      .where(
        and(
          inOrg,
          cursor && lt(auditLog.seq, cursor.seq),
          query.workspace_id ? eq(auditLog.workspaceId, query.workspace_id) : undefined,
          query.action ? eq(auditLog.action, query.action) : undefined,
          ctx.isAdmin
            ? undefined
            : notExists(tx.select({ id: workspaces.id }).from(workspaces).where(and(isEnrolling(), namesEnrolling))),
        ),
      )
      .orderBy(desc(auditLog.seq))
      .limit(query.limit);
    return rows.map((row) => ({
      id: row.id,
      actor: row.actor,
      via: row.via,
      action: row.action,
      method: row.method,
      path: row.path,
      workspace_id: row.workspaceId,
      details: row.details,
      request_id: row.requestId,
      created_at: row.createdAt.toISOString(),
    }));
  });

export const auditRoutes: RouteGroup = {
  name: "Audit",
  routes: [
    route({
      id: "listAudit",
      summary: "Every change by an admin and every read of secret values, newest first",
      method: "GET",
      path: "/org/audit",
      access: "adminOrViewer",
      query: AuditQuery,
      answer: z.array(AuditEntry),
      handle: (ctx, { query }) => listAudit(ctx, query),
    }),
  ],
};
