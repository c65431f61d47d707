import { z } from "zod";
import { Id, JsonObject, orBlank, orDefault, Timestamp } from "./fields.ts";
import { MessageKind } from "./tasks.ts";

const LeaseSecs = z.number().min(1).max(3600);
const LeaseId = orBlank(z.string().toLowerCase()).describe(
  "From the message; guards against acting on a lease that was lost",
);
const Parts = z.array(JsonObject).describe("A2A parts, in the spelling of either version");

const Artifact = z.looseObject({
  artifactId: z
    .string()
    .min(1)
    .optional()
    .describe("Made up when absent. One that repeats replaces the earlier, unless `append` is set"),
  name: z.string().optional(),
  text: z.string().optional().describe("Short for one text part"),
  parts: Parts.optional(),
  append: z.boolean().optional(),
  lastChunk: z.boolean().optional(),
});
export type InboxArtifact = z.infer<typeof Artifact>;

export const InboxReceive = z.object({
  wait_secs: orDefault(z.number().min(0).max(55), 25),
  limit: orDefault(z.int().min(1).max(100), 1),
  lease_secs: orDefault(LeaseSecs, 60),
  return_if_paused: orDefault(z.boolean(), false).describe(
    "Answer at once when the workspace is paused, instead of waiting for it to resume",
  ),
});
export type InboxReceive = z.infer<typeof InboxReceive>;

export const InboxMessage = z
  .object({
    task_id: Id,
    activity_id: Id.nullable().describe("Its row in the log; null once that is pruned"),
    context_id: z.string(),
    kind: MessageKind,
    peer_id: Id.nullable(),
    peer_name: z.string().nullable().describe("The sending agent's name, or that of an outside caller's token"),
    text: z.string(),
    message: JsonObject.describe("The A2A message: in 0.3 spelling, or in 1.0 with the header `A2A-Version: 1.0`"),
    attempt: z.int(),
    lease_id: Id.nullable(),
    created_at: Timestamp,
    traceparent: z.string().optional(),
  })
  .meta({ id: "InboxMessage" });
export type InboxMessage = z.infer<typeof InboxMessage>;

export const InboxProgress = z.object({
  text: orBlank(z.string()).describe("A note on how it is going, which is never taken for the answer"),
  artifact: Artifact.nullish().describe("A piece of the answer"),
  append: z.boolean().optional().describe("The same as inside `artifact`"),
  last_chunk: z.boolean().optional(),
  lease_secs: LeaseSecs.nullish().describe("By default, as long as the lease was"),
  lease_id: LeaseId,
});
export type InboxProgress = z.infer<typeof InboxProgress>;

export const InboxReply = z.object({
  text: z.string().nullish(),
  parts: Parts.nullish(),
  artifacts: z.array(Artifact).nullish(),
  state: orDefault(z.enum(["completed", "failed", "rejected", "input-required"]), "completed"),
  lease_id: LeaseId,
});
export type InboxReply = z.infer<typeof InboxReply>;

export const InboxAck = z.object({ lease_id: LeaseId });
export type InboxAck = z.infer<typeof InboxAck>;
