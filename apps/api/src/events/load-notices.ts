import { activity, events, type Tx, workspaces } from "@flotilla/db";
import {
  type Attachment,
  cleanJsonText,
  type EventFrame,
  type EventName,
  type EventPayloads,
} from "@flotilla/protocol";
import { getTableColumns, sql } from "drizzle-orm";
import { exactColumn } from "../cards/exact-column.ts";
import { parseStored } from "../json/exact-json.ts";
import { anyOf } from "../workspaces/conditions.ts";
import { type LoadedWorkspace, loadWorkspaces, workspaceView } from "../workspaces/workspace-view.ts";
import type { Notice } from "./audience.ts";
import type { Bell } from "./doorbell.ts";

export type WorkspaceBell = Bell<"event" | "activity" | "edited" | "schedules" | "tools" | "heartbeat" | "task">;

/** A whole stored event. One that holds a card keeps the digits of its numbers. */
export const eventColumns = { ...getTableColumns(events), payload: exactColumn(events.payload) };

const frameOf = <Name extends EventName>(
  event: Name,
  workspaceId: string,
  payload: EventPayloads[Name],
  at = new Date(),
): EventFrame => ({ event, workspace_id: workspaceId, timestamp: at.toISOString(), payload }) as EventFrame;

/** Only words meant for a person travel in frames. */
export const spoken = sql<string | null>`case when ${activity.sourceId} is null and ${activity.status} = 'ok'
  and coalesce(${activity.kind} = 'canvas_user', ${activity.method} = 'notify') then ${activity.responseBody} end`;

const loadActivity = (tx: Tx, ids: string[]) =>
  tx
    .select({
      id: activity.id,
      workspaceId: activity.workspaceId,
      taskId: activity.taskId,
      kind: activity.kind,
      createdAt: activity.createdAt,
      logged: {
        activity_type: activity.activityType,
        method: activity.method,
        summary: activity.summary,
        status: activity.status,
        source_id: activity.sourceId,
        target_id: activity.targetId,
        duration_ms: activity.durationMs,
      },
      spoken,
    })
    .from(activity)
    .where(anyOf(activity.id, ids));

function activityFrames(row: Awaited<ReturnType<typeof loadActivity>>[number], about: LoadedWorkspace): EventFrame[] {
  const { id, workspaceId, createdAt, logged } = row;
  const frames = [frameOf("ACTIVITY_LOGGED", workspaceId, { ...logged, activity_id: id }, createdAt)];
  if (row.spoken === null) return frames;
  const body = parseStored(cleanJsonText(row.spoken));
  if (row.kind) {
    const answer = { response_body: body, method: logged.method ?? "", duration_ms: logged.duration_ms ?? 0 };
    return [
      ...frames,
      frameOf("A2A_RESPONSE", workspaceId, { ...answer, activity_id: id, task_id: row.taskId ?? "" }, createdAt),
    ];
  }
  const { result, parts, critical } = body as { result: string; parts?: { file?: Attachment }[]; critical?: true };
  const message = {
    message: result,
    workspace_id: workspaceId,
    name: about.row.name,
    task_id: row.taskId ?? undefined,
    attachments: parts?.flatMap((part) => part.file ?? []),
    critical,
  };
  return [...frames, frameOf("AGENT_MESSAGE", workspaceId, { ...message, activity_id: id }, createdAt)];
}

function heartbeatFrames(bell: Bell<"heartbeat">, about: LoadedWorkspace): EventFrame[] {
  const { workspace, activeTasks: active_tasks } = bell;
  const frames = [frameOf("WORKSPACE_HEARTBEAT", workspace, { active_tasks, uptime_seconds: bell.uptimeSeconds })];
  const current_task = bell.currentTask ?? about.row.currentTask;
  return bell.taskChanged ? [...frames, frameOf("TASK_UPDATED", workspace, { current_task, active_tasks })] : frames;
}

const changesTheCard = (bell: WorkspaceBell): boolean =>
  bell.kind === "event" || bell.kind === "heartbeat" || (bell.kind === "task" && bell.queueChanged);

/** Turns one org's bells into what viewers are told, in the order of commit. */
export async function loadNotices(tx: Tx, orgId: string, bells: WorkspaceBell[]): Promise<Notice[]> {
  const idsOf = (kind: "event" | "activity"): string[] =>
    bells.flatMap((bell) => (bell.kind === kind ? [bell.id] : []));
  const byId = async <Row extends { id: string }>(
    ids: string[],
    load: (ids: string[]) => Promise<Row[]>,
  ): Promise<Map<string, Row>> => new Map(ids.length === 0 ? [] : (await load(ids)).map((row) => [row.id, row]));
  const storedEvents = await byId(idsOf("event"), (ids) =>
    tx.select(eventColumns).from(events).where(anyOf(events.id, ids)),
  );
  const activityRows = await byId(idsOf("activity"), (ids) => loadActivity(tx, ids));
  const subjects = await loadWorkspaces(
    tx,
    orgId,
    anyOf(workspaces.id, [...new Set(bells.map((bell) => bell.workspace))]),
  );
  const subjectsById = new Map(subjects.map((subject) => [subject.row.id, subject]));

  const updated = (about: LoadedWorkspace): EventFrame[] =>
    about.row.status === "removed" ? [] : [frameOf("WORKSPACE_UPDATED", about.row.id, workspaceView(about, true))];

  function framesOf(bell: WorkspaceBell, about: LoadedWorkspace): EventFrame[] {
    switch (bell.kind) {
      case "event": {
        const row = storedEvents.get(bell.id);
        return row ? [frameOf(row.type as EventName, row.workspaceId, row.payload, row.createdAt)] : [];
      }
      case "activity": {
        const row = activityRows.get(bell.id);
        return row ? activityFrames(row, about) : [];
      }
      case "heartbeat":
        return heartbeatFrames(bell, about);
      case "edited":
        return updated(about);
      case "schedules":
        return [frameOf("SCHEDULES_CHANGED", bell.workspace, {})];
      case "tools":
        return [frameOf("TOOLS_CHANGED", bell.workspace, {})];
      case "task": {
        const { id, state, from, source, workspace } = bell;
        return [
          frameOf("TASK_STATE", workspace, { task_id: id, state, kind: from, source_id: source, target_id: workspace }),
        ];
      }
    }
  }

  const notices = bells.flatMap((bell): Notice[] => {
    const about = subjectsById.get(bell.workspace);
    return about ? framesOf(bell, about).map((frame) => ({ frame, about })) : [];
  });
  const changed = new Set(bells.filter(changesTheCard).map((bell) => bell.workspace));
  for (const about of subjects.filter((subject) => changed.has(subject.row.id))) {
    notices.push(...updated(about).map((frame): Notice => ({ frame, about, followersOnly: true })));
  }
  return notices;
}
