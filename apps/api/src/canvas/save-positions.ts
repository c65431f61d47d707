import { workspaces } from "@flotilla/db";
import type { SavePositions } from "@flotilla/protocol";
import { and, asc, eq, ne, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { ring } from "../events/doorbell.ts";
import { anyOf } from "../workspaces/conditions.ts";

/** Saves them in one commit, and counts them. A workspace that was removed meanwhile must not cost the rest. */
export function savePositions(ctx: Ctx, { positions }: SavePositions): Promise<number> {
  const wanted = new Map(positions.map((position) => [position.id, position]));
  return ctx.audited(async (tx) => {
    const live = await tx
      .select({ id: workspaces.id, x: workspaces.x, y: workspaces.y })
      .from(workspaces)
      .where(
        and(
          eq(workspaces.orgId, ctx.orgId),
          ne(workspaces.status, "removed"),
          anyOf(workspaces.id, [...wanted.keys()]),
        ),
      )
      .orderBy(asc(workspaces.id))
      .for("no key update");
    const moved = live.flatMap(({ id, x, y }) => {
      const position = wanted.get(id);
      return position && (position.x !== x || position.y !== y) ? [position] : [];
    });
    await tx.execute(sql`
      update workspaces set x = moved.x, y = moved.y
      from json_to_recordset(${JSON.stringify(moved)}::text::json) moved (id uuid, x float8, y float8)
      where workspaces.id = moved.id`);
    await ring(
      tx,
      moved.map(({ id }) => ({ kind: "edited", org: ctx.orgId, workspace: id })),
    );
    ctx.audit.note({ workspaces: live.length });
    return live.length;
  });
}
