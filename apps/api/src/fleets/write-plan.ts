import { fleetMembers, inChunks, memories, secrets, type Tx, workspaces } from "@flotilla/db";
import { cleanJsonText } from "@flotilla/protocol";
import { and, eq, isNotNull, type SQL, sql } from "drizzle-orm";
import { profileOf } from "../cards/agent-profile.ts";
import { exactValue } from "../cards/exact-column.ts";
import type { Ctx } from "../ctx.ts";
import { ring } from "../events/doorbell.ts";
import { emit } from "../events/emit.ts";
import { storeConfigs } from "../files/config.ts";
import { CONFIG_ROOT } from "../files/file-path.ts";
import { storeFiles } from "../files/files.ts";
import { firstProbe } from "../liveness/probe.ts";
import { storeMemories } from "../memory/write-memories.ts";
import { alertLoweredBudgets } from "../org-webhooks/raise-alert.ts";
import { deleteSchedules, insertSchedules, updateSchedules } from "../schedules/store.ts";
import { MODEL_KEY, upsertSecrets } from "../secrets/write-secrets.ts";
import { anyOf } from "../workspaces/conditions.ts";
import { idsOf } from "../workspaces/hierarchy.ts";
import { insertWorkspaces, type NewWorkspace, statusEvent } from "../workspaces/new-workspaces.ts";
import type { Plan, PlannedWorkspace } from "./plan/plan.ts";

const asJson = (rows: object[]): SQL => sql`${cleanJsonText(JSON.stringify(rows))}::text::json`;

/** Gives each workspace its own values in one statement. The rows' keys are column names, and the same in all. */
async function updateEach(tx: Tx, rows: { id: string }[]): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const columns = Object.keys(first).filter((column) => column !== "id");
  await tx.execute(sql`
    update workspaces set ${sql.raw(columns.map((column) => `${column} = edit.${column}`).join(", "))}
    from json_populate_recordset(null::workspaces, ${asJson(rows)}) edit where workspaces.id = edit.id`);
}

const rowOf = ({ id, name, parentId, ancestors, x, y, settings, card }: PlannedWorkspace): NewWorkspace => ({
  id,
  name,
  parentId,
  ancestors,
  x,
  y,
  role: settings.role,
  tier: settings.tier,
  runtime: settings.runtime,
  template: settings.template,
  url: settings.url,
  deliveryMode: settings.delivery_mode,
  workspaceDir: settings.workspace_dir,
  workspaceAccess: settings.workspace_access,
  maxConcurrentTasks: settings.max_concurrent_tasks,
  budgetLimit: settings.budget_limit,
  publicCard: settings.public_card,
  agentCard: card && exactValue(card),
  agentProfile: card && profileOf(card, settings.url),
});

/** As after a register: a card is read for the new address, and a push agent that sends no heartbeats is probed there. */
async function followNewAddresses(ctx: Ctx, tx: Tx, updated: Plan["updated"]): Promise<void> {
  const ids = idsOf(
    updated.filter(
      ({ before, settings, status }) =>
        before.url !== settings.url || before.deliveryMode !== settings.delivery_mode || before.status !== status,
    ),
  );
  if (ids.length === 0) return;
  const cameOnline = idsOf(updated.filter(({ before, status }) => status === "online" && before.status !== status));
  await tx
    .update(workspaces)
    .set({
      lastSeenAt: sql`case when ${anyOf(workspaces.id, cameOnline)} then now() else last_seen_at end`,
      nextProbeAt: sql`case when delivery_mode = 'push' and url <> '' and last_heartbeat_at is null
        and status <> 'provisioning' then ${firstProbe(ctx.app.config)} end`,
    })
    .where(anyOf(workspaces.id, ids));
  const withCards = await tx
    .select({ id: workspaces.id, card: workspaces.agentCard, url: workspaces.url })
    .from(workspaces)
    .where(and(anyOf(workspaces.id, ids), isNotNull(workspaces.agentCard)));
  await updateEach(
    tx,
    withCards.map(({ id, card, url }) => ({ id, agent_profile: profileOf(card ?? {}, url) })),
  );
}

async function updateWorkspaces(ctx: Ctx, tx: Tx, { updated, carried }: Plan): Promise<void> {
  await updateEach(tx, carried);
  if (updated.length === 0) return;
  const rebudgeted = updated.filter(({ before, settings }) => before.budgetLimit !== settings.budget_limit);
  await alertLoweredBudgets(
    tx,
    ctx.orgId,
    rebudgeted.map(({ id, settings }) => ({ id, budgetLimit: settings.budget_limit })),
  );
  await updateEach(
    tx,
    updated.map(({ id, name, status, parentId, ancestors, x, y, settings: { model: _secret, ...columns } }) => ({
      id,
      name,
      status,
      parent_id: parentId,
      ancestors,
      x,
      y,
      ...columns,
    })),
  );
  await followNewAddresses(ctx, tx, updated);
  const restated = updated.filter(({ before, status }) => before.status !== status);
  await emit(
    tx,
    ctx.orgId,
    restated.map((each) => statusEvent(rowOf(each), each.status)),
  );
  await ring(
    tx,
    updated.map(({ id }) => ({ kind: "edited", org: ctx.orgId, workspace: id })),
  );
}

async function writeModels(ctx: Ctx, tx: Tx, models: Plan["models"]): Promise<void> {
  const unset = models.flatMap(({ workspaceId, model }) => (model === null ? [workspaceId] : []));
  if (unset.length > 0)
    await tx.delete(secrets).where(and(anyOf(secrets.workspaceId, unset), eq(secrets.key, MODEL_KEY)));
  await upsertSecrets(
    ctx,
    tx,
    models.flatMap(({ workspaceId, model }) => (model === null ? [] : [{ workspaceId, key: MODEL_KEY, value: model }])),
  );
}

async function writeFiles(tx: Tx, orgId: string, { written, deleted }: Plan["files"]): Promise<void> {
  if (deleted.length > 0) {
    await tx.execute(sql`
      delete from files using json_to_recordset(${asJson(deleted)}) gone ("workspaceId" uuid, path text)
      where files.workspace_id = gone."workspaceId" and files.root = ${CONFIG_ROOT} and files.path = gone.path`);
  }
  await storeFiles(tx, orgId, written);
}

/** Writes all of a plan but the removal of workspaces. The number of statements hardly grows with the fleet. */
export async function writePlan(ctx: Ctx, tx: Tx, plan: Plan): Promise<void> {
  const { orgId } = ctx;
  await insertWorkspaces(ctx.app.config, tx, orgId, plan.created.map(rowOf));
  await updateWorkspaces(ctx, tx, plan);
  await writeModels(ctx, tx, plan.models);
  await storeConfigs(tx, orgId, plan.configs);
  await writeFiles(tx, orgId, plan.files);

  if (plan.memories.deleted.length > 0) await tx.delete(memories).where(anyOf(memories.id, plan.memories.deleted));
  await storeMemories(tx, orgId, plan.memories.added);

  await deleteSchedules(tx, orgId, plan.schedules.deleted);
  await updateSchedules(tx, orgId, plan.schedules.edited);
  await insertSchedules(tx, orgId, plan.schedules.added);

  await inChunks(plan.members, (chunk) =>
    tx
      .insert(fleetMembers)
      .values(chunk.map((member) => ({ ...member, orgId })))
      .onConflictDoUpdate({
        target: fleetMembers.workspaceId,
        set: { fleet: sql`excluded.fleet`, declared: sql`excluded.declared` },
      }),
  );
}
