import type { Activity, EventFrame, Task, Workspace } from "@flotilla/protocol";

const TIME = "2026-01-31T09:00:00.000Z";

export const workspace = (id: string, fields: Partial<Workspace> = {}): Workspace => ({
  id,
  name: id,
  role: null,
  tier: 3,
  status: "online",
  runtime: "external",
  url: "",
  parent_id: null,
  agent_card: null,
  active_tasks: 0,
  max_concurrent_tasks: 1,
  current_task: "",
  last_error_rate: 0,
  last_sample_error: "",
  uptime_seconds: 0,
  workspace_dir: null,
  budget_limit: null,
  monthly_spend: 0,
  x: 0,
  y: 0,
  collapsed: false,
  last_outbound_at: null,
  delivery_mode: "poll",
  last_heartbeat_at: null,
  created_at: TIME,
  queue_depth: 0,
  pending_approvals: 0,
  registered_at: null,
  last_seen_at: null,
  current_task_since: null,
  ...fields,
});

export const byId = (...list: Workspace[]): Map<string, Workspace> => new Map(list.map((item) => [item.id, item]));

export const updated = (payload: Workspace): EventFrame => ({
  event: "WORKSPACE_UPDATED",
  workspace_id: payload.id,
  timestamp: TIME,
  payload,
});

export const removed = (id: string): EventFrame => ({
  event: "WORKSPACE_REMOVED",
  workspace_id: id,
  timestamp: TIME,
  payload: {},
});

export const row = (id: string, fields: Partial<Activity> = {}): Activity => ({
  id,
  workspace_id: "w",
  activity_type: "a2a_receive",
  source_id: null,
  target_id: "w",
  method: "message/send",
  summary: null,
  status: "ok",
  duration_ms: null,
  error_detail: null,
  created_at: TIME,
  ...fields,
});

export const task = (id: string, fields: Partial<Task> = {}): Task => ({
  id,
  state: "submitted",
  kind: "canvas_user",
  target_id: "w",
  source_id: null,
  sender: null,
  context_id: "context",
  parent_task_id: null,
  retry_of: null,
  delivery_mode: "poll",
  summary: id,
  attempt: 0,
  error_code: null,
  error: null,
  traceparent: null,
  created_at: TIME,
  started_at: null,
  updated_at: TIME,
  ended_at: null,
  ...fields,
});
