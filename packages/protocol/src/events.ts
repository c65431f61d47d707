import { z } from "zod";
import type { Attachment } from "./activity.ts";
import { Id, JsonObject, Timestamp } from "./fields.ts";
import type { MessageKind, TaskState } from "./tasks.ts";
import type { Workspace } from "./workspaces.ts";

type Empty = Record<never, never>;
type Asked = { approval_id: string; action: string; reason: string };
type Decided = { approval_id: string; decision: "approved" | "denied"; decided_by: string };
type OfDelegation = { delegation_id: string; target_id: string };
type OfSchedule = { schedule_id: string; schedule_name: string };

/** Events that are kept, and listed by `GET /events`. */
export interface StoredEventPayloads {
  WORKSPACE_PROVISIONING: { name: string; tier: number; runtime: string };
  WORKSPACE_AWAITING_AGENT: { name: string; external: true };
  WORKSPACE_ONLINE: { url?: string; agent_card?: Record<string, unknown> };
  WORKSPACE_DEGRADED: { sample_error: string; error_rate?: number; runtime_state?: string };
  WORKSPACE_OFFLINE: Empty;
  WORKSPACE_PAUSED: { name: string };
  WORKSPACE_REMOVED: { cascade_deleted?: number };
  AGENT_CARD_UPDATED: { agent_card: Record<string, unknown> };
  APPROVAL_REQUESTED: Asked & { task_id: string };
  APPROVAL_ESCALATED: Asked & { from_workspace_id: string };
  APPROVAL_APPROVED: Decided;
  APPROVAL_DENIED: Decided;
  DELEGATION_SENT: OfDelegation & { task_preview: string };
  DELEGATION_STATUS: OfDelegation & { status: string };
  DELEGATION_COMPLETE: OfDelegation & { response_preview: string };
  DELEGATION_FAILED: OfDelegation & { error: string };
  CRON_EXECUTED: OfSchedule & { status: string };
  CRON_SKIPPED: OfSchedule & { reason: string };
}

/** Events that are only streamed. */
export interface LiveEventPayloads {
  /** The whole workspace; another agent gets only the fields of the peers list. */
  WORKSPACE_UPDATED: Workspace;
  WORKSPACE_HEARTBEAT: { active_tasks: number; uptime_seconds: number };
  TASK_UPDATED: { current_task: string; active_tasks: number };
  TASK_STATE: { task_id: string; state: TaskState; kind: MessageKind; source_id: string | null; target_id: string };
  ACTIVITY_LOGGED: {
    activity_id: string;
    activity_type: string;
    method: string | null;
    summary: string | null;
    status: string;
    source_id: string | null;
    target_id: string | null;
    duration_ms: number | null;
  };
  AGENT_MESSAGE: {
    activity_id: string;
    /** The task that it answers, so that a sender who also waited for the answer shows it once. */
    task_id?: string;
    message: string;
    workspace_id: string;
    name: string;
    attachments?: Attachment[];
    critical?: true;
  };
  A2A_RESPONSE: { activity_id: string; task_id: string; response_body: unknown; method: string; duration_ms: number };
  /** The workspace's schedules, or the history of one, read differently now. */
  SCHEDULES_CHANGED: Empty;
  /** The tools that the workspace has through the gateway may be others now. */
  TOOLS_CHANGED: Empty;
  /** The server missed some live events: read the state again. Its `workspace_id` is empty. */
  RESYNC: Empty;
}

export type EventPayloads = StoredEventPayloads & LiveEventPayloads;
export type EventName = keyof EventPayloads;

/** One frame of `/ws`. */
export type EventFrame = {
  [Name in EventName]: { event: Name; workspace_id: string; timestamp: string; payload: EventPayloads[Name] };
}[EventName];

/** Why the server closed a socket. */
export const socketCloseCodes = { restarting: 1001, tooSlow: 4008, credentialEnded: 4401 } as const;

export const StoredEvent = z
  .object({ id: Id, event_type: z.string(), workspace_id: Id, payload: JsonObject, created_at: Timestamp })
  .meta({ id: "Event" });
export type StoredEvent = z.infer<typeof StoredEvent>;
