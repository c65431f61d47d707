import type { ImportOrg, OrgImported } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { createFleet } from "../fleets/apply-fleet.ts";
import { checkedFleet, under } from "../fleets/read-fleet-body.ts";
import { invalidField } from "../http/validate.ts";
import { starterFleet } from "./starter-fleets.ts";

/** Makes a team from a starter fleet or an inline one. Importing twice gives two teams. */
export async function importOrg(
  ctx: Ctx,
  { dir, template, force }: Omit<ImportOrg, "template"> & { template?: unknown },
): Promise<OrgImported> {
  if (dir === undefined && template === undefined) throw invalidField("dir", "or template is required");
  const given = dir === undefined ? template : starterFleet(ctx.app.config, dir);
  const source = checkedFleet(given, under("template"), { once: true });
  if (source.fleet.workspaces.length === 0) throw invalidField("template.workspaces", "must have at least 1 item");
  const { nodes, warnings } = await createFleet(ctx, source, force);
  return {
    org: source.fleet.name,
    workspaces: nodes.map(({ id, name, tier }) => ({ id, name, tier })),
    count: nodes.length,
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}
