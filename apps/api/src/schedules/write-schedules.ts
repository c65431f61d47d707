import { timingProblem } from "@flotilla/cron";
import { schedules, type Tx } from "@flotilla/db";
import type {
  CreateSchedule,
  FollowUp,
  FollowUpCreated,
  ScheduleCreated,
  ScheduleFired,
  UpdateSchedule,
} from "@flotilla/protocol";
import { eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { refusalError } from "../tasks/refusal-errors.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import { firingOf, followUpsLeft } from "./firing.ts";
import { findSchedule, nextRunOf, type ScheduleKey, scheduleNotFound } from "./read-schedules.ts";
import { type ScheduleRecord, type Settings, settingsFrom, settingsOf } from "./settings.ts";
import { databaseNow, deleteSchedules, insertSchedules, updateSchedules } from "./store.ts";

const TIMINGS = ["cron_expr", "interval_secs", "run_at", "delay_secs"] as const;

/** The settings that a request leads to, checked. What it leaves out is taken from `base`. */
function settle(input: UpdateSchedule, base: Settings, now: Date): Settings {
  const [first, second] = TIMINGS.filter((field) => input[field] !== undefined);
  if (second) throw invalidField(second, `cannot be given together with ${first}`);
  const { cron_expr, interval_secs, run_at } = first ? input : base;
  const timing = {
    cron_expr,
    interval_secs,
    run_at: input.delay_secs ? new Date(now.getTime() + input.delay_secs * 1000).toISOString() : run_at,
    timezone: input.timezone ?? base.timezone,
  };
  const wrong = timingProblem(timing);
  if (wrong) throw invalidField(wrong.field, wrong.problem);
  return settingsFrom({
    ...timing,
    name: input.name ?? base.name,
    prompt: input.prompt ?? base.prompt,
    enabled: input.enabled ?? base.enabled,
    max_chain: input.max_chain ?? base.max_chain,
  });
}

function refusePast({ run_at }: Settings, now: Date): void {
  if (run_at && new Date(run_at) <= now)
    throw invalidField("run_at", `must be in the future: it is ${run_at}, and the time now is ${now.toISOString()}`);
}

async function add(
  ctx: Ctx,
  tx: Tx,
  workspaceId: string,
  input: UpdateSchedule,
  base: Settings,
  chainDepth = 0,
): Promise<ScheduleCreated> {
  const now = await databaseNow(tx);
  const spec = settle(input, base, now);
  refusePast(spec, now);
  const madeBy = ctx.isAdmin ? "admin" : "agent";
  const [made] = await insertSchedules(tx, ctx.orgId, [{ workspaceId, spec, madeBy, chainDepth }], now);
  if (!made) throw new Error("the schedule was not stored");
  ctx.audit.note({ schedule_id: made.id, name: spec.name });
  return { id: made.id, status: "created", next_run_at: made.next_run_at?.toISOString() ?? null };
}

async function lockSchedule(ctx: Ctx, tx: Tx, key: ScheduleKey): Promise<ScheduleRecord> {
  await lockWorkspace(tx, ctx.orgId, key.id);
  return findSchedule(tx, key, true);
}

function refuseUnlessMaker(ctx: Ctx, row: ScheduleRecord): void {
  if (!ctx.isAdmin && row.madeBy !== "agent")
    throw new AppError("forbidden", "an admin made this schedule, so only an admin can change it");
}

export const createSchedule = (ctx: Ctx, id: string, input: CreateSchedule): Promise<ScheduleCreated> =>
  ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, id);
    return add(ctx, tx, id, input, settingsFrom({ prompt: input.prompt }));
  });

export const updateSchedule = (ctx: Ctx, key: ScheduleKey, input: UpdateSchedule): Promise<void> =>
  ctx.audited(async (tx) => {
    const row = await lockSchedule(ctx, tx, key);
    refuseUnlessMaker(ctx, row);
    const now = await databaseNow(tx);
    const before = settingsOf(row);
    const spec = settle(input, before, now);
    const isOver = nextRunOf(row) === null;
    if (spec.run_at !== before.run_at || (input.enabled && isOver)) refusePast(spec, now);

    const isRetimed = spec.run_at !== before.run_at && (spec.run_at === null || row.runCount > 0);
    if (!ctx.isAdmin && row.chainDepth > 0 && (spec.max_chain > row.maxChain || isRetimed))
      throw new AppError("forbidden", "a follow-up runs once, and only an admin can lengthen its chain");
    await updateSchedules(tx, ctx.orgId, [{ id: row.id, spec }], now);
  });

export const deleteSchedule = (ctx: Ctx, key: ScheduleKey): Promise<void> =>
  ctx.audited(async (tx) => {
    const row = await lockSchedule(ctx, tx, key);
    refuseUnlessMaker(ctx, row);
    ctx.audit.note({ name: row.name });
    await deleteSchedules(tx, ctx.orgId, [row.id]);
  });

function whyNoFollowUp(row: ScheduleRecord): string | undefined {
  if (followUpsLeft(row) === 0) return `no follow-ups are left: this schedule's max_chain is ${row.maxChain}`;
  if (row.runCount === 0) return "this schedule has not run yet, so there is nothing to follow up";
  return row.mayFollowUp ? undefined : "each run can have one follow-up, and the latest has none left";
}

/** Makes a reminder one step further down the chain. An admin's `max_chain` is what lets an agent do this. */
export const followUp = (ctx: Ctx, key: ScheduleKey, input: FollowUp): Promise<FollowUpCreated> =>
  ctx.audited(async (tx) => {
    const row = await lockSchedule(ctx, tx, key);
    if (!input.delay_secs && !input.run_at) throw invalidField("delay_secs", "is required, unless run_at is given");
    const refusal = whyNoFollowUp(row);
    if (refusal) throw new AppError("conflict", refusal);
    await tx.update(schedules).set({ mayFollowUp: false }).where(eq(schedules.id, row.id));
    const made = await add(ctx, tx, key.id, input, { ...settingsOf(row), enabled: true }, row.chainDepth + 1);
    return { ...made, follow_ups_left: followUpsLeft(row) - 1 };
  });

export async function runNow(ctx: Ctx, key: ScheduleKey): Promise<ScheduleFired> {
  const row = await ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, key.id);
    return findSchedule(tx, key);
  });
  // An agent must not get round an admin's switch.
  if (nextRunOf(row) === null) refuseUnlessMaker(ctx, row);
  const { scope, firing } = firingOf(row);
  const ran = await ctx.app.commit("runSchedule", scope, firing);
  if (!ran) throw scheduleNotFound();
  if (ran.refusal) throw refusalError(ran.refusal, ran.status);
  return { status: "fired", workspace_id: row.workspaceId, prompt: row.prompt, task_id: firing.message.id };
}
