import { feeds, type Tx, workspaces } from "@flotilla/db";
import type { Peer, Workspace } from "@flotilla/protocol";
import { and, asc, eq, getTableColumns, type SQL, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { readdressCard } from "../cards/build-card.ts";
import { exactColumn } from "../cards/exact-column.ts";
import { isEnrolling, spendOf } from "./conditions.ts";
import type { WorkspaceRecord } from "./find-workspace.ts";

/** A workspace with all that any of its views needs. */
export interface LoadedWorkspace {
  row: WorkspaceRecord;
  spend: number;
  queueDepth: number;
  pendingApprovals: number;
  lastOutboundAt: Date | null;
  enrolling: boolean;
  parentEnrolling: boolean;
}

/** A whole row, in which the card keeps the digits of its numbers. */
export const workspaceColumns = { ...getTableColumns(workspaces), agentCard: exactColumn(workspaces.agentCard) };

const parent = alias(workspaces, "parent");

/** Oldest first. */
export function loadWorkspaces(
  tx: Tx,
  orgId: string,
  where: SQL | undefined,
  limit?: number,
): Promise<LoadedWorkspace[]> {
  const query = tx
    .select({
      row: workspaceColumns,
      spend: sql.raw(spendOf("workspaces")).mapWith(Number),
      queueDepth: sql<number>`(select count(*)::int from tasks t where t.target_id = ${workspaces.id} and t.state = 'submitted')`,
      pendingApprovals: sql<number>`(select count(*)::int from approvals a where a.workspace_id = ${workspaces.id} and a.status = 'pending')`,
      lastOutboundAt: feeds.lastOutboundAt,
      enrolling: isEnrolling(),
      parentEnrolling: isEnrolling(parent),
    })
    .from(workspaces)
    .innerJoin(feeds, and(eq(feeds.orgId, workspaces.orgId), eq(feeds.workspaceId, workspaces.id)))
    .leftJoin(parent, eq(parent.id, workspaces.parentId))
    .where(and(eq(workspaces.orgId, orgId), where))
    .orderBy(asc(workspaces.seq));
  return limit === undefined ? query : query.limit(limit);
}

const time = (date: Date | null): string | null => date?.toISOString() ?? null;

export function workspaceView(loaded: LoadedWorkspace, forAdmin: boolean): Workspace {
  const { row } = loaded;
  return {
    id: row.id,
    name: row.name,
    role: row.role,
    tier: row.tier,
    status: row.status,
    runtime: row.runtime,
    url: row.url,
    parent_id: loaded.parentEnrolling && !forAdmin ? null : row.parentId,
    agent_card: row.agentCard,
    active_tasks: row.activeTasks,
    max_concurrent_tasks: row.maxConcurrentTasks,
    current_task: row.currentTask,
    last_error_rate: row.lastErrorRate,
    last_sample_error: row.lastSampleError,
    uptime_seconds: row.uptimeSeconds,
    workspace_dir: row.workspaceDir,
    budget_limit: row.budgetLimit,
    monthly_spend: loaded.spend,
    x: row.x,
    y: row.y,
    collapsed: row.collapsed,
    last_outbound_at: time(loaded.lastOutboundAt),
    delivery_mode: row.deliveryMode,
    last_heartbeat_at: time(row.lastHeartbeatAt),
    created_at: row.createdAt.toISOString(),
    queue_depth: loaded.queueDepth,
    registered_at: time(row.registeredAt),
    last_seen_at: time(row.lastSeenAt),
    current_task_since: time(row.currentTaskSince),
    pending_approvals: loaded.pendingApprovals,
    public_card: row.publicCard,
    has_agent_auth: row.agentAuth !== null,
  };
}

/** What one agent may know of another. Its address is our proxy, since clients post there with their token. */
export function peerView(loaded: LoadedWorkspace, forAdmin: boolean, publicUrl: string): Peer {
  const { id, name, role, tier, status, url, parent_id, active_tasks, agent_card } = workspaceView(loaded, forAdmin);
  return {
    id,
    name,
    role,
    tier,
    status,
    url: forAdmin ? url : `${publicUrl}/workspaces/${id}/a2a`,
    parent_id,
    active_tasks,
    agent_card: forAdmin ? agent_card : readdressCard(agent_card, publicUrl, id),
  };
}
