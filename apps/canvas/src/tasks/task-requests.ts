import type { EventFrame, Task, TaskDetail } from "@flotilla/protocol";
import { request } from "../api/request.ts";

export const listTasks = (query: Record<string, string>): Promise<Task[]> =>
  request("GET", `/tasks?${new URLSearchParams(query)}`);
export const readTask = (id: string): Promise<TaskDetail> => request("GET", `/tasks/${id}`, { exact: true });
export const cancelTask = (id: string): Promise<TaskDetail> => request("POST", `/tasks/${id}/cancel`);
export const retryTask = (id: string): Promise<TaskDetail> => request("POST", `/tasks/${id}/retry`);

export const changesTasksOf =
  (agentId: string) =>
  (frame: EventFrame): boolean =>
    frame.event === "TASK_STATE" && frame.payload.target_id === agentId;
