import { activity, events, type Tx, workspaces } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { anyOf } from "../workspaces/conditions.ts";
import { spoken, type WorkspaceBell } from "./load-notices.ts";

/** How many of the leading bells can be read together: what they point at may be megabytes each. At least one. */
export async function countFitting(tx: Tx, bells: WorkspaceBell[]): Promise<number> {
  if (bells.length <= 1) return bells.length;
  const idsOf = (kind: "event" | "activity"): string[] => bells.flatMap((bell) => (bell.kind === kind ? bell.id : []));
  const rows = await tx.execute<{ id: string; bytes: number | null }>(sql`
    select id, coalesce(octet_length(${activity.summary}), 0) + coalesce(octet_length(${spoken}), 0) as bytes
    from ${activity} where ${anyOf(activity.id, idsOf("activity"))}
    union all select id, octet_length(${events.payload}::text) from ${events} where ${anyOf(events.id, idsOf("event"))}
    union all select id, octet_length(${workspaces.agentCard}::text)
    from ${workspaces} where ${anyOf(workspaces.id, [...new Set(bells.map((bell) => bell.workspace))])}`);
  const sizes = new Map(rows.map(({ id, bytes }) => [id, bytes]));

  let total = 0;
  const firstLeftOut = bells.findIndex((bell, index) => {
    for (const id of "id" in bell ? [bell.workspace, bell.id] : [bell.workspace]) {
      total += sizes.get(id) ?? 0;
      sizes.delete(id);
    }
    return index > 0 && total > limits.eventReadBytes;
  });
  return firstLeftOut === -1 ? bells.length : firstLeftOut;
}
