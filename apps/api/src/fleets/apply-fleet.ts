import type { Tx } from "@flotilla/db";
import type { ApplyFleet, FleetApplied } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { rerouteWaiting } from "../registry/register.ts";
import { checkRoom } from "../workspaces/new-workspaces.ts";
import { finishRemoval, markRemoved } from "../workspaces/remove-workspace.ts";
import { makePlan, type PlannedNode, type PlanOptions } from "./plan/make-plan.ts";
import type { Plan } from "./plan/plan.ts";
import type { CheckedFleet } from "./read-fleet-body.ts";
import { checkEnv } from "./required-env.ts";
import { writePlan } from "./write-plan.ts";

interface Outcome {
  plan: Plan;
  nodes: PlannedNode[];
  warnings: string[];
}

/** Plans and writes in one transaction, under the org's lock: all or nothing, and one after the other. */
async function bringAbout(ctx: Ctx, source: CheckedFleet, options: PlanOptions & { force: boolean }): Promise<Outcome> {
  const { orgId, app } = ctx;
  const work = async (tx: Tx) => {
    const org = await lockOrg(tx, orgId);
    const ofSecrets = await checkEnv(tx, orgId, source.fleet, options.force);
    const { plan, nodes } = await makePlan(ctx, tx, source, options);
    checkRoom(org, plan.created.length - (plan.doomed?.live.length ?? 0));
    const outcome = { plan, nodes, warnings: [...source.warnings, ...ofSecrets, ...plan.warnings] };
    if (options.dryRun || plan.writesNothing) return { outcome };

    await writePlan(ctx, tx, plan);
    const orphaned = plan.doomed && (await markRemoved(tx, orgId, plan.doomed));
    const count = (action: string): number => plan.changes.filter((change) => change.action === action).length;
    ctx.audit.note({
      fleet: source.fleet.name,
      created: count("create"),
      updated: count("update"),
      removed: count("remove"),
    });
    await ctx.audit.writeIn(tx);
    return { outcome, orphaned };
  };
  const { outcome, orphaned } = await app.shares.orgLock.run(orgId, () => ctx.inOrg(work));
  // The entry went in with the changes, and without changes there is none.
  ctx.audit.close();
  if (options.dryRun) return outcome;

  if (orphaned) await finishRemoval(ctx, orphaned);
  const switched = outcome.plan.updated.filter(
    ({ before, settings }) => before.deliveryMode !== settings.delivery_mode,
  );
  await Promise.all(
    switched.map(({ id }) => rerouteWaiting(app, { status: "registered", org_id: orgId, workspace_id: id })),
  );
  return outcome;
}

export async function applyFleet(
  ctx: Ctx,
  source: CheckedFleet,
  { dry_run, prune, force }: Omit<ApplyFleet, "fleet">,
): Promise<FleetApplied> {
  const owner = source.fleet.name;
  const { plan, nodes, warnings } = await bringAbout(ctx, source, { owner, prune, force, dryRun: dry_run });
  return {
    fleet: owner,
    dry_run,
    changes: plan.changes,
    workspaces: nodes.map(({ id, name, tier, isNew }) => ({ id: dry_run && isNew ? null : id, name, tier })),
    unpruned: plan.unpruned,
    warnings,
  };
}

/** Makes a new workspace of every node, whatever the org has. No fleet owns them, so any may adopt them. */
export const createFleet = (ctx: Ctx, source: CheckedFleet, force = false): Promise<Omit<Outcome, "plan">> =>
  bringAbout(ctx, source, { owner: null, prune: false, force, dryRun: false });
