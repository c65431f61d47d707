import { z } from "zod";
import { Count, Id, orBlank, pageSize, QueryTime, queryInteger, Text, Timestamp, text } from "./fields.ts";
import { limits } from "./limits.ts";
import { MessageKind } from "./tasks.ts";

export const Activity = z
  .object({
    id: Id,
    workspace_id: Id,
    activity_type: z.string(),
    source_id: Id.nullable().describe("Null unless an agent is the source"),
    target_id: Id.nullable(),
    method: z.string().nullable(),
    summary: z.string().nullable(),
    status: z.string(),
    duration_ms: z.int().nullable(),
    error_detail: z.string().nullable(),
    created_at: Timestamp.describe("Strictly increasing within a workspace"),
    request_body: z.unknown().optional(),
    response_body: z.unknown().optional(),
    tool_trace: z.unknown().optional(),
    truncated: z
      .literal(true)
      .optional()
      .describe("In an inbox read: the row was too large, and its bodies are left out"),
    task_id: Id.optional(),
    kind: MessageKind.optional(),
    data: z
      .object({
        source: z.enum(["canvas_user", "peer_agent"]),
        text: z.string(),
        source_id: Id.optional(),
        peer_name: z.string().optional(),
        peer_role: z.string().optional(),
        agent_card_url: z.string().optional(),
      })
      .optional()
      .describe("On every row that holds a received message"),
  })
  .meta({ id: "Activity" });
export type Activity = z.infer<typeof Activity>;

export const ActivityQuery = z.object({
  type: Text.optional().describe("An exact `activity_type`"),
  source: z.enum(["canvas", "agent"]).optional(),
  peer_id: Id.optional().describe("Matches `source_id` or `target_id`"),
  since_id: z.string().optional().describe("Rows after this one, oldest first; 410 once it is gone"),
  since_secs: queryInteger(1).optional(),
  before_ts: QueryTime.optional(),
  limit: pageSize(100, limits.activityPageRows),
  order: z.enum(["asc", "desc"]).optional(),
});
export type ActivityQuery = z.infer<typeof ActivityQuery>;

export const reportableActivityTypes = [
  "a2a_send",
  "a2a_receive",
  "task_update",
  "agent_log",
  "skill_promotion",
  "memory_write",
  "error",
] as const;

export const ReportActivity = z.object({
  activity_type: z
    .string()
    .min(1)
    .describe(`One of ${reportableActivityTypes.join(", ")}`),
  method: orBlank(text(255)),
  summary: orBlank(Text),
  target_id: orBlank(Id),
  source_id: orBlank(z.string()).describe("Only the workspace's own id is accepted"),
  status: orBlank(text(100)),
  error_detail: orBlank(Text),
  duration_ms: z.number().overwrite(Math.round).pipe(Count).nullish(),
  request_body: z.unknown().optional(),
  response_body: z.unknown().optional(),
  metadata: z.unknown().optional().describe("Stands in for a missing `request_body`"),
});
export type ReportActivity = z.infer<typeof ReportActivity>;

export const Attachment = z
  .object({ uri: z.string(), name: z.string(), mimeType: z.string().optional(), size: z.int().optional() })
  .meta({ id: "Attachment" });
export type Attachment = z.infer<typeof Attachment>;

export const Notify = z.object({
  message: z.string().min(1),
  attachments: z
    .array(
      z.object({
        uri: orBlank(z.string()),
        name: orBlank(z.string()),
        mimeType: orBlank(z.string()),
        size: z.int().min(0).nullish(),
      }),
    )
    .nullish()
    .describe("Each needs `uri` and `name`"),
  task_id: orBlank(Id).describe("The task that this answers; without it, the oldest one from a person"),
  critical: z.boolean().nullish().describe("It cannot wait: it passes the ping budget, and is marked as critical"),
});
export type Notify = z.infer<typeof Notify>;
