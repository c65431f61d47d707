import { z } from "zod";
import { Cents, Count, Id, JsonObject, line, orBlank, orDefault, requiredLine, Text, text } from "./fields.ts";
import { limits } from "./limits.ts";
import { MemoryContent, MemoryScope } from "./memory.ts";
import { scheduleFields } from "./schedules.ts";
import { SecretKey } from "./secrets.ts";
import { AgentUrl, DeliveryMode, WorkspaceAccess, workspaceFields } from "./workspaces.ts";

const { Name, Role, Tier, Coordinate, WorkspaceDir, TemplateId } = workspaceFields;

/** YAML reads `id: 7` as a number. */
const Key = z.preprocess((id) => (typeof id === "number" ? String(id) : id), requiredLine(255));

export const EnvRequirement = z.union(
  [SecretKey, z.object({ any_of: z.array(SecretKey).min(1) })],
  "must be a secret's name, or `any_of` with a list of names",
);
export type EnvRequirement = z.infer<typeof EnvRequirement>;

export const FleetMemory = z.object({ content: MemoryContent, scope: orBlank(MemoryScope) });
export type FleetMemory = z.infer<typeof FleetMemory>;

const Memories = z.array(FleetMemory).max(1000);

export const FleetSchedule = z.object({
  id: orBlank(Key).describe("A stable key. Without it, the name is the key"),
  name: orBlank(scheduleFields.name),
  cron_expr: orBlank(scheduleFields.cron_expr).describe(
    "Give exactly one of `cron_expr`, `interval_secs` and `run_at`",
  ),
  interval_secs: orBlank(scheduleFields.interval_secs),
  run_at: orBlank(scheduleFields.run_at),
  timezone: orBlank(scheduleFields.timezone),
  enabled: orBlank(z.boolean()),
  max_chain: orBlank(scheduleFields.max_chain),
  prompt: scheduleFields.prompt,
});
export type FleetSchedule = z.infer<typeof FleetSchedule>;

export const FleetDefaults = z.object({
  runtime: orBlank(line(100)).describe("Default `langgraph`"),
  tier: orBlank(Tier).describe("Default 2"),
  model: orBlank(line(100)),
  plugins: orBlank(z.array(requiredLine(255))).describe(
    "A node's add to the defaults; `!name` or `-name` takes one away",
  ),
  initial_prompt: orBlank(Text),
  idle_prompt: orBlank(Text),
  idle_interval_seconds: orBlank(Count),
  category_routing: orBlank(z.record(z.string(), z.array(Text))),
  initial_memories: orBlank(Memories),
});
export type FleetDefaults = z.infer<typeof FleetDefaults>;

const NodeFields = z.object({
  id: orBlank(Key).describe("A stable key, so that a rename is no removal"),
  name: Name,
  role: orBlank(Role),
  ...FleetDefaults.shape,
  template: orBlank(TemplateId),
  system_prompt: orBlank(Text).describe("Becomes the file `system-prompt.md`"),
  workspace_dir: orBlank(WorkspaceDir),
  workspace_access: orBlank(WorkspaceAccess),
  max_concurrent_tasks: orBlank(Count),
  budget_limit: orBlank(Cents),
  public_card: orBlank(z.boolean()),
  external: orBlank(z.boolean()),
  url: orBlank(AgentUrl.refine((url) => /^(?:https?|remote):\/\//i.test(url), "must be an http or https URL")),
  delivery_mode: orBlank(DeliveryMode),
  canvas: orBlank(z.object({ x: orDefault(Coordinate, 0), y: orDefault(Coordinate, 0) })),
  config: orBlank(JsonObject),
  files: orBlank(z.record(z.string(), Text)).describe("Contents by path, under `/configs`"),
  schedules: orBlank(z.array(FleetSchedule).max(limits.schedulesPerWorkspace)),
  channels: z.unknown().optional().describe("Not stored"),
});

export interface FleetNode extends z.infer<typeof NodeFields> {
  children?: FleetNode[];
}

export const FleetNode: z.ZodType<FleetNode> = NodeFields.extend({
  get children() {
    return orBlank(z.array(FleetNode));
  },
}).meta({ id: "FleetNode" });

/** Every key that a node may have. */
export const fleetNodeKeys: readonly string[] = [...Object.keys(NodeFields.shape), "children"];

/** `org.yaml` as JSON, with every file that it names read in. */
export const Fleet = z.object({
  name: Name.describe("What the fleet made is recorded under this name"),
  description: orBlank(text(10_000)),
  required_env: orBlank(z.array(EnvRequirement)).describe("Secrets that the org must have"),
  recommended_env: orBlank(z.array(EnvRequirement)),
  defaults: orBlank(FleetDefaults),
  global_memories: orBlank(Memories),
  workspaces: z.array(FleetNode),
});
export type Fleet = z.infer<typeof Fleet>;

export const ApplyFleet = z.object({
  fleet: Fleet,
  dry_run: orDefault(z.boolean(), false).describe("Gives the changes, and makes none"),
  prune: orDefault(z.boolean(), false).describe("Removes what this fleet made or adopted, and no longer has"),
  force: orDefault(z.boolean(), false).describe("Goes on although secrets of `required_env` are missing"),
});
export type ApplyFleet = z.infer<typeof ApplyFleet>;

export const FleetChange = z
  .object({
    action: z.enum(["create", "update", "remove"]),
    kind: z.enum(["workspace", "schedule", "file", "memory"]),
    name: z.string().describe("A workspace's or schedule's name, a file's path, or the start of a memory"),
    workspace: z.string().optional().describe("The name of the workspace that holds this schedule, file or memory"),
    workspace_id: Id.optional().describe("Absent when this apply creates the workspace"),
    fields: z
      .array(z.object({ field: z.string(), from: z.unknown(), to: z.unknown() }))
      .optional()
      .describe("Of an update. Null stands for no value"),
  })
  .meta({ id: "FleetChange" });
export type FleetChange = z.infer<typeof FleetChange>;

export const FleetApplied = z.object({
  fleet: z.string(),
  dry_run: z.boolean(),
  changes: z.array(FleetChange),
  workspaces: z
    .array(
      z.object({
        id: Id.nullable().describe("Null for one that a dry run would create"),
        name: z.string(),
        tier: z.int(),
      }),
    )
    .describe("Every node of the fleet, parents first"),
  unpruned: z.array(FleetChange).describe("The removals that `prune` would add"),
  warnings: z.array(z.string()),
});
export type FleetApplied = z.infer<typeof FleetApplied>;
