import { z } from "zod";
import { Id, line, orBlank, orDefault, Timestamp, text } from "./fields.ts";
import { limits } from "./limits.ts";
import { TaskState } from "./tasks.ts";

const YEAR_SECS = 366 * 24 * 3600;

/** The fields of a schedule, each by itself. Whether a timing makes sense is for `@flotilla/cron` to say. */
export const scheduleFields = {
  name: line(255),
  cron_expr: text(255).describe("Five fields, or a name such as `@daily`"),
  interval_secs: z.int().min(1).max(YEAR_SECS).describe("Runs this often, counted from when it is set"),
  run_at: line(64).describe("Runs once, at this RFC 3339 time. Without an offset it is read in `timezone`"),
  timezone: line(64).describe("An IANA name, such as `Europe/Berlin`"),
  prompt: text(limits.schedulePromptCharacters)
    .overwrite((prompt) => prompt.replaceAll("\r", ""))
    .refine((prompt) => prompt.trim() !== "", "is required"),
  max_chain: z.int().min(0).max(limits.followUpsPerChain).describe("How many follow-ups in a row a run may lead to"),
};

const once = {
  run_at: orBlank(scheduleFields.run_at),
  delay_secs: orBlank(z.int().min(1).max(YEAR_SECS)).describe("Runs once, this long from now"),
};

const timing = {
  cron_expr: orBlank(scheduleFields.cron_expr),
  interval_secs: orBlank(scheduleFields.interval_secs),
  ...once,
  timezone: orBlank(scheduleFields.timezone),
};

export const CreateSchedule = z
  .object({
    name: orDefault(scheduleFields.name, ""),
    ...timing,
    prompt: scheduleFields.prompt,
    enabled: orDefault(z.boolean(), true),
    max_chain: orDefault(scheduleFields.max_chain, 0),
  })
  .describe(
    "Takes exactly one of `cron_expr`, `interval_secs`, `run_at` and `delay_secs`. `timezone` is UTC by default",
  );
export type CreateSchedule = z.infer<typeof CreateSchedule>;

export const UpdateSchedule = z
  .object({
    name: scheduleFields.name.nullish(),
    ...timing,
    prompt: scheduleFields.prompt.nullish(),
    enabled: z.boolean().nullish(),
    max_chain: scheduleFields.max_chain.nullish(),
  })
  .describe("What is left out stays. One kind of timing replaces another");
export type UpdateSchedule = z.infer<typeof UpdateSchedule>;

export const FollowUp = z.object({
  ...once,
  prompt: orBlank(scheduleFields.prompt).describe("By default that of the schedule"),
});
export type FollowUp = z.infer<typeof FollowUp>;

export const ScheduleCreated = z.object({ id: Id, status: z.literal("created"), next_run_at: Timestamp.nullable() });
export type ScheduleCreated = z.infer<typeof ScheduleCreated>;

export const FollowUpCreated = ScheduleCreated.extend({ follow_ups_left: z.int() });
export type FollowUpCreated = z.infer<typeof FollowUpCreated>;

export const ScheduleFired = z.object({
  status: z.literal("fired"),
  workspace_id: Id,
  prompt: z.string(),
  task_id: Id,
});
export type ScheduleFired = z.infer<typeof ScheduleFired>;

export const RunStatus = z.enum(["ok", "error", "skipped", "stale"]);
export type RunStatus = z.infer<typeof RunStatus>;

export const Schedule = z
  .object({
    id: Id,
    workspace_id: Id,
    name: z.string(),
    cron_expr: z.string().describe("Empty for an interval or a reminder"),
    interval_secs: z.int().nullable(),
    run_at: Timestamp.nullable(),
    timezone: z.string(),
    prompt: z.string(),
    enabled: z.boolean().describe("False also for a reminder whose time has passed"),
    last_run_at: Timestamp.nullable(),
    next_run_at: Timestamp.nullable(),
    run_count: z.int().describe("How many tasks it has made"),
    last_status: z.enum(["", ...RunStatus.options]),
    last_error: z.string(),
    source: z.enum(["runtime", "template"]),
    routine_id: z.string().nullable().describe("Its key in the fleet's files, if it was made from those"),
    made_by: z.enum(["admin", "agent"]),
    max_chain: z.int(),
    chain_depth: z.int().describe("Which follow-up of its chain it is; 0 if it is none"),
    created_at: Timestamp,
    updated_at: Timestamp,
  })
  .meta({ id: "Schedule" });
export type Schedule = z.infer<typeof Schedule>;

export const ScheduleRun = z
  .object({
    timestamp: Timestamp,
    duration_ms: z.int().nullable().describe("Until its task ended"),
    status: z
      .enum([...RunStatus.options, "running"])
      .describe("A run in an inbox is `ok` until its task ends otherwise. A push is `running` until it ends"),
    error_detail: z.string().describe("Why it failed or was skipped"),
    request: z.object({ schedule_id: Id, schedule_name: z.string(), cron_expr: z.string(), prompt: z.string() }),
    task_id: Id.nullable(),
    task_state: TaskState.nullable().describe("Null without a task, or once that is pruned"),
  })
  .meta({ id: "ScheduleRun" });
export type ScheduleRun = z.infer<typeof ScheduleRun>;
