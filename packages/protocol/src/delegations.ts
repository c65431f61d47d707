import { z } from "zod";
import { Id, orBlank, Text, Timestamp, text } from "./fields.ts";

export const DelegationStatus = z.enum(["pending", "dispatched", "queued", "completed", "failed"]);
export type DelegationStatus = z.infer<typeof DelegationStatus>;

export const Delegate = z.object({
  target_id: orBlank(Id).describe("Required, unless the path names the target and the token is the source's"),
  task: z.string().min(1),
  idempotency_key: orBlank(text(255)).describe("A repeat with the same key sends nothing"),
  parent_task_id: orBlank(text(255)).describe("The task that the source is working on"),
  metadata: z
    .object({ parent_task_id: orBlank(text(255)) })
    .nullish()
    .describe("The same, where a message would have it"),
});
export type Delegate = z.infer<typeof Delegate>;

export const RecordDelegation = z.object({ target_id: Id, task: Text.min(1), delegation_id: text(255).min(1) });
export type RecordDelegation = z.infer<typeof RecordDelegation>;

export const UpdateDelegation = z.object({
  status: z.enum(["completed", "failed"]),
  error: orBlank(Text),
  response_preview: orBlank(Text),
});
export type UpdateDelegation = z.infer<typeof UpdateDelegation>;

export const Delegation = z
  .object({
    id: Id,
    type: z.literal("delegation"),
    delegation_id: z.string(),
    source_id: Id,
    target_id: Id,
    summary: z.string(),
    status: DelegationStatus,
    response_preview: z.string().optional().describe("The whole answer"),
    error: z.string().optional(),
    error_detail: z.string().optional().describe("The same as `error`"),
    task_id: Id.optional(),
    created_at: Timestamp,
  })
  .meta({ id: "Delegation" });
export type Delegation = z.infer<typeof Delegation>;
