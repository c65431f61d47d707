import { z } from "zod";
import { Timestamp } from "./fields.ts";
import { limits } from "./limits.ts";

export const PingBudget = z
  .object({
    enabled: z.boolean(),
    capacity: z.int().describe("How many unprompted messages the agent can save up"),
    refill_secs: z.int().describe("It gets one more this often"),
    available: z.int(),
    next_refill_at: Timestamp.nullable().describe("Null while it is full"),
  })
  .meta({ id: "PingBudget" });
export type PingBudget = z.infer<typeof PingBudget>;

export const UpdatePingBudget = z.object({
  enabled: z.boolean().optional(),
  capacity: z.int().min(1).max(limits.pingCapacity).optional(),
  refill_secs: z.int().min(1).max(limits.pingRefillSecs).optional(),
});
export type UpdatePingBudget = z.infer<typeof UpdatePingBudget>;
