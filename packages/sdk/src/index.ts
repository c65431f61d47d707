export type {
  Activity,
  Alert,
  AlertDelivery,
  Approval,
  Attachment,
  Delegation,
  Fleet,
  FleetApplied,
  FleetChange,
  GatewayTool,
  InboxArtifact,
  InboxMessage,
  Memory,
  MemoryScope,
  MessageKind,
  OrgWebhook,
  Peer,
  PendingApproval,
  PingBudget,
  Plugin,
  PublishedPlugin,
  Schedule,
  ScheduleRun,
  TaskDetail,
  ToolResult,
  ToolRule,
  ToolServer,
  Webhook,
  WebhookDelivery,
  Workspace,
} from "@flotilla/protocol";
export { Admin, type AdminOptions } from "./admin/admin.ts";
export type { ApplyOptions } from "./admin/fleet.ts";
export type { FollowOptions } from "./admin/follow-activity.ts";
export { Agent, type PollOptions, type ServeOptions } from "./agent/agent.ts";
export type { Inbox, Lease, Progress, ReceiveOptions, Reply } from "./agent/inbox.ts";
export type { ApprovalOptions, DelegateOptions, MemberOptions as AgentOptions } from "./agent/member.ts";
export type { RunOptions, StopReason } from "./agent/run.ts";
export type { Handler, Task } from "./agent/task.ts";
export { ApiError, ConfigError, FlotillaError, PluginError, TaskError, UnreachableError } from "./errors.ts";
export type { HttpClient, RequestOptions } from "./http/client.ts";
export type { Answer, Content, Part, SendOptions } from "./messages.ts";
export type { InstalledPlugin, InstallPluginOptions, UninstallPluginOptions } from "./plugins/options.ts";
export { createPushVerifier, type PushVerifier, SignatureError, type VerifiedPush } from "./push/verify-push.ts";
