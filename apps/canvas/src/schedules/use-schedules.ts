import type { EventFrame, Schedule } from "@flotilla/protocol";
import { request } from "../api/request.ts";
import { type Read, useRead } from "../live/use-read.ts";

export const schedulesPath = (agentId: string): string => `/workspaces/${agentId}/schedules`;
export const schedulePath = ({ workspace_id, id }: Schedule): string => `${schedulesPath(workspace_id)}/${id}`;

const changesSchedulesOf = (agentId: string, { event, workspace_id }: EventFrame): boolean =>
  event === "SCHEDULES_CHANGED" && workspace_id === agentId;

export function useSchedules(agentId: string): Read<Schedule[]> {
  const path = schedulesPath(agentId);
  return useRead(
    path,
    () => request<Schedule[]>("GET", path),
    (frame) => changesSchedulesOf(agentId, frame),
  );
}
