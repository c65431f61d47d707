import { z } from "zod";
import { Id, JsonObject, pageSize, Text, Timestamp } from "./fields.ts";
import { DeliveryMode } from "./workspaces.ts";

export const TaskState = z.enum([
  "submitted",
  "working",
  "input-required",
  "completed",
  "failed",
  "canceled",
  "rejected",
]);
export type TaskState = z.infer<typeof TaskState>;

/** Who a message is from: a person, another agent, an outside A2A client, the platform, or a finished task. */
export const MessageKind = z.enum(["canvas_user", "peer_agent", "external", "trigger", "result"]);
export type MessageKind = z.infer<typeof MessageKind>;

export type A2aVersion = "0.3" | "1.0";

/** How to call a push agent, as far as its card says. */
export interface AgentProfile {
  /** Empty when the card does not say. */
  versions: A2aVersion[];
  streaming?: boolean;
  /** The routing string that its 1.0 interface asks for. */
  tenant?: string;
}

export const Task = z
  .object({
    id: Id,
    state: TaskState,
    kind: MessageKind,
    target_id: Id,
    source_id: Id.nullable().describe("The sending workspace; null for a person or an outside caller"),
    sender: z.string().nullable().describe("The name of an outside caller's token"),
    context_id: z.string(),
    parent_task_id: Id.nullable(),
    retry_of: Id.nullable(),
    delivery_mode: DeliveryMode,
    summary: z.string().describe("The start of its message"),
    attempt: z.int().describe("How often its latest message has been offered or pushed"),
    error_code: z.string().nullable(),
    error: z.string().nullable(),
    traceparent: z.string().nullable(),
    created_at: Timestamp,
    started_at: Timestamp.nullable(),
    updated_at: Timestamp,
    ended_at: Timestamp.nullable(),
  })
  .meta({ id: "Task" });
export type Task = z.infer<typeof Task>;

export const TaskDetail = Task.extend({
  text: z.string().describe("Its first message"),
  answer: z.string().nullable().describe("The text of the agent's latest answer"),
  status: JsonObject.describe("As in A2A 0.3, like `history` and `artifacts`"),
  history: z.array(JsonObject),
  artifacts: z.array(JsonObject),
  ancestors: z.array(Task).describe("From the first task of its chain down to its parent"),
  children: z.array(Task).describe("The tasks sent on its behalf, oldest first"),
});
export type TaskDetail = z.infer<typeof TaskDetail>;

export const TASK_ID_PREFIX = /^[0-9a-fA-F]{4}[0-9a-fA-F-]{0,32}$/;

export const TaskQuery = z.object({
  id_prefix: z
    .string()
    .regex(TASK_ID_PREFIX, "must be the first four or more characters of an id")
    .optional()
    .describe("Tasks whose id starts with this"),
  workspace_id: Id.optional().describe("Tasks sent to or by this workspace"),
  target_id: Id.optional(),
  source_id: Id.optional(),
  state: TaskState.optional(),
  kind: MessageKind.optional(),
  context_id: Text.optional(),
  parent_task_id: Id.optional(),
  before: Id.optional().describe("The last id of the previous page"),
  limit: pageSize(50, 500),
});
export type TaskQuery = z.infer<typeof TaskQuery>;

export const TaskStatsQuery = z.object({
  workspace_id: Id.optional().describe("Only tasks sent to this workspace"),
  window: z.enum(["hour", "day", "week"]).default("hour"),
});
export type TaskStatsQuery = z.infer<typeof TaskStatsQuery>;

export const TaskStats = z
  .object({
    bucket_secs: z.int(),
    buckets: z
      .array(z.object({ start: Timestamp, completed: z.int(), failed: z.int(), rejected: z.int(), canceled: z.int() }))
      .describe("Tasks by when they ended, oldest first and without gaps; the last bucket is still filling"),
    median_ms: z.int().nullable().describe("From sending to completion, over the completed tasks"),
    partial_before: Timestamp.nullable().describe("Set when there were too many tasks to count those sent before it"),
  })
  .meta({ id: "TaskStats" });
export type TaskStats = z.infer<typeof TaskStats>;
