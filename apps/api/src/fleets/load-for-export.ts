import { configs, files, schedules, type Tx, workspaces } from "@flotilla/db";
import { formatBytes, limits } from "@flotilla/protocol";
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { CONFIG_ROOT } from "../files/file-path.ts";
import { jsonText } from "../http/respond.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { anyOf, isLive } from "../workspaces/conditions.ts";
import { idsOf } from "../workspaces/hierarchy.ts";
import { loadExisting, loadStanding, type Standing } from "./load-standing.ts";

const tooLarge = (limit: string): AppError =>
  new AppError(
    "too_large",
    `an export can hold ${limit}, which is the most that can be sent back; export smaller teams as bundles`,
  );

/** Live workspaces with all their contents, oldest first. What is too much to export is refused before it is read. */
export async function loadForExport(
  ctx: Ctx,
  tx: Tx,
  { which = sql`true`, withCards = false }: { which?: SQL; withCards?: boolean } = {},
): Promise<Standing[]> {
  const live = sql`${isLive()} and ${which}`;
  if ((await tx.$count(workspaces, and(eq(workspaces.orgId, ctx.orgId), live))) > limits.workspacesPerFleet)
    throw tooLarge(`${limits.workspacesPerFleet} workspaces`);
  const rows = await loadExisting(tx, ctx.orgId, live, { lock: false });
  const ids = idsOf(rows);
  const [stored] = await tx.execute(sql`select sum(bytes)::float8 as bytes from (
    select octet_length(content) as bytes from files where root = ${CONFIG_ROOT} and ${anyOf(files.workspaceId, ids)}
    union all select octet_length(data) from configs where ${anyOf(configs.workspaceId, ids)}
    union all select octet_length(prompt) from schedules where ${anyOf(schedules.workspaceId, ids)}
    union all select octet_length(agent_card::text) from workspaces where ${anyOf(workspaces.id, withCards ? ids : [])}) sizes`);
  if (Number(stored?.bytes) > limits.fleetBodyBytes) throw tooLarge(formatBytes(limits.fleetBodyBytes));
  // Models are among the secrets, and every read of those is recorded.
  ctx.audit.require();
  ctx.audit.note({ workspaces: rows.length });
  return [...(await loadStanding(ctx, tx, rows)).values()];
}

export function exportResponse(exported: object): Response {
  const text = stringifyExact(exported);
  if (Buffer.byteLength(text) > limits.fleetBodyBytes) throw tooLarge(formatBytes(limits.fleetBodyBytes));
  return jsonText(text);
}
