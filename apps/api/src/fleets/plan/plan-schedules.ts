import { scheduleKey } from "@flotilla/fleet/resolve";
import { type FleetSchedule, limits } from "@flotilla/protocol";
import { AppError } from "../../errors.ts";
import { changedSettings, type ScheduleRecord, type ScheduleSpec, settingsFrom } from "../../schedules/settings.ts";
import { orderedId } from "../../tasks/ordered-id.ts";
import type { FieldChange, Plan, Target } from "./plan.ts";

/** What stays as it is while the file does not speak of it. A timing is always whole, and its zone is a part of it. */
const OPTIONAL = ["name", "enabled", "max_chain"] as const;

/** A reminder that has fired, and that no file would bring back. It makes room by itself. */
export const isSpent = ({ runAt, lastRunAt, routineId }: ScheduleRecord): boolean =>
  routineId === null && runAt !== null && lastRunAt !== null && lastRunAt >= runAt;

interface Entry {
  key: string;
  index: number;
  schedule: FleetSchedule;
  row?: ScheduleRecord;
}

/** Its key is only its position, which changes when another is added or taken away. */
const isAnonymous = ({ id, name }: FleetSchedule): boolean => id === undefined && name === undefined;

const TIMING_AND_PROMPT = ["cron_expr", "interval_secs", "run_at", "timezone", "prompt"];

/** An agent's own schedules are never the file's. */
function matchSchedules({ node, standing, prior }: Target): Entry[] {
  const entries: Entry[] = (node.schedules ?? []).map((schedule, index) => ({
    key: scheduleKey(schedule, index),
    index,
    schedule,
  }));
  const free = new Set(standing?.schedules.filter((row) => row.madeBy === "admin"));
  const recorded = new Map(prior?.schedules.map(({ key, id }) => [key, id]));
  const ours = new Set(prior?.schedules.map(({ id }) => id));
  const signs: ((entry: Entry, row: ScheduleRecord) => boolean)[] = [
    ({ schedule }, row) =>
      isAnonymous(schedule) &&
      ours.has(row.id) &&
      row.name === "" &&
      !changedSettings(row, schedule).some(({ field }) => TIMING_AND_PROMPT.includes(field)),
    ({ key }, row) => recorded.get(key) === row.id,
    ({ key }, row) => key === row.routineId || key === row.id,
    ({ schedule }, row) => schedule.name === row.name,
  ];
  for (const fits of signs) {
    for (const entry of entries) {
      entry.row ??= [...free].find((row) => fits(entry, row));
      if (entry.row) free.delete(entry.row);
    }
  }
  return entries;
}

function specFor(plan: Plan, target: Target, { schedule, index, row }: Entry): ScheduleSpec {
  const saidBefore = target.prior?.schedules.find(({ id }) => id === row?.id)?.fields ?? [];
  const left = row && { name: row.name, enabled: row.enabled, max_chain: row.maxChain };
  const unsaid = OPTIONAL.filter((field) => schedule[field] === undefined && !saidBefore.includes(field));
  const prompt = plan.settle(target, `schedules[${index}].prompt`, schedule.prompt, row?.prompt, (held) =>
    target.hide.text(held),
  );
  return { ...schedule, ...Object.fromEntries(unsaid.map((field) => [field, left?.[field]])), prompt };
}

export function planSchedules(plan: Plan, target: Target, now: Date): void {
  const { id: workspaceId, standing, prior, declared, hide } = target;
  const entries = matchSchedules(target);
  const remaining = new Map(standing?.schedules.map((row) => [row.id, row]));
  const matched = new Set(entries.map(({ row }) => row?.id));

  for (const record of prior?.schedules ?? []) {
    const row = remaining.get(record.id);
    if (!row || matched.has(row.id)) continue;
    if (plan.drop(target, "schedule", row.name || record.key)) {
      plan.schedules.deleted.push(row.id);
      remaining.delete(row.id);
    } else declared.schedules.push(record);
  }

  const usedKeys = new Set([...remaining.values()].map((row) => row.routineId));
  let held = [...remaining.values()].filter((row) => !isSpent(row)).length;
  for (const entry of entries) {
    const { key, schedule, row } = entry;
    const spec = specFor(plan, target, entry);
    const name = spec.name || key;
    const changes: FieldChange[] = row ? changedSettings(row, spec) : [];
    // One that was made by hand gets no key, so that adopting it changes nothing.
    const rekeyed = row?.routineId && !isAnonymous(schedule) && key !== row.id && !usedKeys.has(key);
    if (rekeyed) changes.push({ field: "id", from: row.routineId, to: key });
    const id = row?.id ?? orderedId();
    declared.schedules.push({ key, id, fields: OPTIONAL.filter((field) => schedule[field] !== undefined) });

    if (!row) {
      if (++held > limits.schedulesPerWorkspace)
        throw new AppError(
          "limit_reached",
          `a workspace can have ${limits.schedulesPerWorkspace} schedules; remove one first`,
        );
      // A schedule that is not pruned yet may hold this key still.
      plan.schedules.added.push({ id, workspaceId, spec, routineId: usedKeys.has(key) ? id : key });
      plan.note(target, { action: "create", kind: "schedule", name });
    } else if (changes.length > 0) {
      plan.schedules.edited.push({ id, spec, routineId: rekeyed ? key : undefined });
      const fields = changes.map(({ field, from, to }) => ({
        field,
        from: hide.value(field, from),
        to: hide.value(field, to),
      }));
      plan.note(target, { action: "update", kind: "schedule", name, fields });
    }
    const runAt = !row || changes.some(({ field }) => field === "run_at") ? settingsFrom(spec).run_at : null;
    if (runAt && new Date(runAt) <= now)
      plan.warnings.push(`${target.field("schedules", entry.index, "run_at")} has passed, so ${name} will not run`);
  }
  declared.schedules.sort((a, b) => (a.id < b.id ? -1 : 1));
}
