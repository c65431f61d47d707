import { z } from "zod";
import { Count, Id, JsonObject, orBlank, orDefault, Text } from "./fields.ts";
import { formatBytes, limits } from "./limits.ts";
import { cutText } from "./text.ts";
import { AgentUrl, DeliveryMode, Workspace } from "./workspaces.ts";

const AgentCard = JsonObject.refine(
  (card) => new TextEncoder().encode(JSON.stringify(card)).length <= limits.agentCardBytes,
  `must be at most ${formatBytes(limits.agentCardBytes)}`,
);

export const Register = z.object({
  id: Id,
  agent_card: AgentCard,
  url: orBlank(AgentUrl),
  delivery_mode: orBlank(DeliveryMode),
});
export type Register = z.infer<typeof Register>;

export const Registered = z.object({
  status: z.literal("registered"),
  applied: z.literal(false).optional().describe("Present when an anonymous repeat changed nothing"),
  hint: z.string().optional().describe("With `applied`, for a workspace that has never registered: how to do so"),
  delivery_mode: DeliveryMode.optional(),
  workspace_id: Id.optional(),
  org_id: Id.optional(),
  auth_token: z.string().optional().describe("Shown once"),
  expires_at: z.string().nullable().optional(),
});
export type Registered = z.infer<typeof Registered>;

// A refused heartbeat would take a working agent offline, so long texts are cut and fractions dropped instead.
const report = (max: number) => Text.overwrite((value) => cutText(value, max));
const wholeNumber = (max: number) => z.number().overwrite((value) => Math.min(Math.max(Math.floor(value), 0), max));

export const Heartbeat = z.object({
  workspace_id: Id,
  error_rate: orDefault(z.number(), 0),
  sample_error: orDefault(report(4096), ""),
  active_tasks: orDefault(Count, 0),
  uptime_seconds: orDefault(wholeNumber(Number.MAX_SAFE_INTEGER), 0),
  current_task: orDefault(report(4096), ""),
  runtime_state: orDefault(report(100), "").describe("`wedged` marks the agent degraded"),
  monthly_spend: orDefault(wholeNumber(limits.monthlySpendCents), 0).describe("A running total in US cents"),
});
export type Heartbeat = z.infer<typeof Heartbeat>;

export const UpdateCard = z.object({ workspace_id: Id, agent_card: AgentCard });
export type UpdateCard = z.infer<typeof UpdateCard>;

export const Discovered = Workspace.pick({ id: true, name: true, role: true, url: true, agent_card: true });
export type Discovered = z.infer<typeof Discovered>;

export const Peer = Workspace.pick({
  id: true,
  name: true,
  role: true,
  tier: true,
  status: true,
  url: true,
  parent_id: true,
  active_tasks: true,
  agent_card: true,
}).meta({ id: "Peer" });
export type Peer = z.infer<typeof Peer>;
