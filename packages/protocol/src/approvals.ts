import { z } from "zod";
import { Id, JsonObject, line, orBlank, Timestamp, text } from "./fields.ts";

export const ApprovalStatus = z.enum(["pending", "approved", "denied"]);
export type ApprovalStatus = z.infer<typeof ApprovalStatus>;

export const RequestApproval = z.object({
  action: text(4096).min(1).describe("What the agent wants to do"),
  reason: orBlank(text(16_384)),
  task_id: orBlank(line(255)),
  context: JsonObject.nullish().describe("Details for whoever decides"),
  idempotency_key: orBlank(line(255)).describe("A repeat with the same key gives the first request, and asks nobody"),
});
export type RequestApproval = z.infer<typeof RequestApproval>;

export const DecideApproval = z.object({
  decision: z.enum(["approved", "denied"]),
  decided_by: orBlank(line(255)).describe("Default `human`"),
});
export type DecideApproval = z.infer<typeof DecideApproval>;

export const Approval = z
  .object({
    id: Id,
    task_id: z.string().nullable(),
    action: z.string(),
    reason: z.string().nullable(),
    status: ApprovalStatus,
    decided_by: z.string().nullable(),
    decided_at: Timestamp.nullable(),
    created_at: Timestamp,
    context: JsonObject.optional(),
    tool: z.string().optional().describe("Only when the tool gateway asks: a yes lets this tool run once"),
  })
  .meta({ id: "Approval" });
export type Approval = z.infer<typeof Approval>;

export const PendingApproval = Approval.omit({ decided_by: true, decided_at: true }).extend({
  workspace_id: Id,
  workspace_name: z.string(),
});
export type PendingApproval = z.infer<typeof PendingApproval>;
