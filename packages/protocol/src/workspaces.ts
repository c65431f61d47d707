import { z } from "zod";
import { Cents, Count, Id, JsonObject, line, orBlank, orDefault, requiredLine, Timestamp, text } from "./fields.ts";
import { limits } from "./limits.ts";
import { MemoryContent, MemoryScope } from "./memory.ts";
import { SecretKey, SecretValue } from "./secrets.ts";

export const WorkspaceStatus = z.enum([
  "provisioning",
  "awaiting_agent",
  "online",
  "degraded",
  "offline",
  "paused",
  "failed",
  "removed",
]);
export type WorkspaceStatus = z.infer<typeof WorkspaceStatus>;

export const DeliveryMode = z.enum(["push", "poll"]);
export type DeliveryMode = z.infer<typeof DeliveryMode>;

export const WorkspaceAccess = z.enum(["none", "read_only", "read_write"]);
export type WorkspaceAccess = z.infer<typeof WorkspaceAccess>;

export const Workspace = z
  .object({
    id: Id,
    name: z.string(),
    role: z.string().nullable(),
    tier: z.int(),
    status: WorkspaceStatus,
    runtime: z.string().describe("`external` for a remote agent"),
    url: z.string().describe("Where pushes go; empty when unset"),
    parent_id: Id.nullable(),
    agent_card: JsonObject.nullable(),
    active_tasks: z.int(),
    max_concurrent_tasks: z.int(),
    current_task: z.string(),
    last_error_rate: z.number(),
    last_sample_error: z.string(),
    uptime_seconds: z.int(),
    workspace_dir: z.string().nullable(),
    budget_limit: Cents.nullable(),
    monthly_spend: Cents,
    x: z.number(),
    y: z.number(),
    collapsed: z.boolean(),
    last_outbound_at: Timestamp.nullable(),
    delivery_mode: DeliveryMode,
    last_heartbeat_at: Timestamp.nullable(),
    created_at: Timestamp,
    queue_depth: z.int().describe("Tasks that the agent has not picked up yet"),
    registered_at: Timestamp.nullable(),
    last_seen_at: Timestamp.nullable().describe("The latest sign of life of any kind"),
    current_task_since: Timestamp.nullable(),
    pending_approvals: z.int(),
    public_card: z.boolean().describe("Its A2A card can be read without a token"),
    has_agent_auth: z.boolean().describe("Pushes carry a credential of the agent's own"),
  })
  .meta({ id: "Workspace" });
export type Workspace = z.infer<typeof Workspace>;

const SYSTEM_DIRECTORY = /^\/(?:$|(?:etc|var|proc|sys|dev|boot|bin|sbin|lib|lib32|lib64|usr|run)(?:\/|$))/;

const Name = requiredLine(255);
const Role = text(1000);
const Tier = z.int().min(0).max(4);
const Coordinate = z.number().min(-1e9).max(1e9);
const WorkspaceDir = line(4096)
  .refine((path) => path.startsWith("/"), "must be an absolute path")
  .refine((path) => !path.split("/").includes(".."), "must not hold `..`")
  .refine(
    (path) => !SYSTEM_DIRECTORY.test(path.replace(/\/(?:\.?\/)*(?:\.$)?/g, "/")),
    "must not be a system directory",
  );

const TemplateId = line(255).refine((id) => !/[/\\]|\.\./.test(id), "must be a template id, not a path");

/** The rules of a workspace's fields, for the other ways to describe one. */
export const workspaceFields = { Name, Role, Tier, Coordinate, WorkspaceDir, TemplateId };

export const AgentUrl = z.string().max(2048);

// Headers that frame a request, or that we set ourselves.
const RESERVED_HEADER =
  /^(?:host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|accept|content-.*|a2a-.*|x-a2a-.*|x-flotilla-.*|traceparent|tracestate)$/i;

export const HeaderValue = z
  .string()
  .max(8192)
  .regex(/^[!-~](?:[ -~]*[!-~])?$/, "must be printable ASCII on one line, with no space at either end");

export const AgentAuth = z
  .object({
    header: orDefault(
      z
        .string()
        .regex(/^[\w-]{1,100}$/, "must be a header name")
        .refine((name) => !RESERVED_HEADER.test(name), "names a header that is not yours to set"),
      "Authorization",
    ),
    value: HeaderValue.describe("The whole value, such as `Bearer abc`"),
  })
  .describe("A header that the agent wants on each push. Write-only");
export type AgentAuth = z.infer<typeof AgentAuth>;

export const CreateWorkspace = z.object({
  name: Name.optional().describe("Required, unless the card at `card_url` gives it"),
  card_url: orBlank(AgentUrl).describe(
    "Imports a running A2A agent: its card's URL, or the base that the card is under",
  ),
  agent_auth: AgentAuth.nullish(),
  public_card: orDefault(z.boolean(), false).describe("Lets anyone read its A2A card"),
  role: orBlank(Role),
  open_enrollment: orDefault(z.boolean(), false).describe("Lets an agent claim it with no credential, for 15 minutes"),
  tier: Tier.nullish().meta({ default: 3 }),
  runtime: orBlank(line(100)),
  model: orBlank(line(100)),
  external: orDefault(z.boolean(), false).describe("The agent runs elsewhere and connects by itself"),
  url: orBlank(AgentUrl),
  delivery_mode: orBlank(DeliveryMode),
  parent_id: orBlank(Id),
  canvas: z.object({ x: orDefault(Coordinate, 0), y: orDefault(Coordinate, 0) }).nullish(),
  template: orBlank(TemplateId).describe("Gives its files, and defaults for `tier`, `runtime` and `model`"),
  workspace_dir: orBlank(WorkspaceDir),
  workspace_access: orBlank(WorkspaceAccess),
  budget_limit: Cents.nullish(),
  max_concurrent_tasks: orDefault(Count, 1),
  secrets: z.record(SecretKey, SecretValue).nullish(),
  initial_memories: z
    .array(z.object({ content: MemoryContent, scope: orBlank(MemoryScope) }))
    .max(1000)
    .nullish(),
});
export type CreateWorkspace = z.infer<typeof CreateWorkspace>;

export const WorkspaceCreated = z.object({
  id: Id,
  status: WorkspaceStatus,
  external: z.literal(true).optional(),
  connection: z
    .object({
      workspace_id: Id,
      platform_url: z.string(),
      auth_token: z.string().describe("Shown once"),
      registry_endpoint: z.string(),
      heartbeat_endpoint: z.string(),
    })
    .optional(),
  awareness_namespace: z.string().optional(),
  workspace_access: WorkspaceAccess.optional(),
});
export type WorkspaceCreated = z.infer<typeof WorkspaceCreated>;

export const UpdateWorkspace = z
  .object({
    name: Name,
    role: Role.nullable(),
    x: Coordinate,
    y: Coordinate,
    collapsed: z.boolean(),
    tier: Tier.describe("Admin only"),
    parent_id: Id.nullable().describe("Admin only; null makes it a root"),
    runtime: requiredLine(100).describe("Admin only"),
    workspace_dir: z.preprocess((dir) => (dir === "" ? null : dir), WorkspaceDir.nullable()).describe("Admin only"),
    workspace_access: WorkspaceAccess.describe("Admin only"),
    public_card: z.boolean().describe("Admin only"),
    agent_auth: AgentAuth.nullable().describe("Admin only; null removes it"),
  })
  .partial();
export type UpdateWorkspace = z.infer<typeof UpdateWorkspace>;

export const Budget = z.object({
  budget_limit: Cents.nullable(),
  monthly_spend: Cents,
  budget_remaining: z.int().nullable(),
});
export type Budget = z.infer<typeof Budget>;

export const Viewport = z.object({ x: Coordinate, y: Coordinate, zoom: z.number().positive().max(1000) });
export type Viewport = z.infer<typeof Viewport>;

export const SavePositions = z.object({
  positions: z
    .array(z.object({ id: Id, x: Coordinate, y: Coordinate }))
    .max(limits.positionsPerSave)
    .describe("The top left corner of each card. Of two for one workspace, the last counts"),
});
export type SavePositions = z.infer<typeof SavePositions>;

export const PositionsSaved = z.object({
  status: z.literal("saved"),
  saved: z.int().describe("How many were live workspaces of this org; the others are skipped"),
});
