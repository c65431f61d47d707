import { create } from "zustand";
import { openAgent } from "../shell/view-store.ts";

/** The task that an agent's Tasks tab shows in place of its lists. */
export const useOpenTask = create<{ taskId: string | null }>(() => ({ taskId: null }));

export const showTask = (taskId: string | null): void => useOpenTask.setState({ taskId });

export function openTask(agentId: string, taskId: string): void {
  showTask(taskId);
  openAgent(agentId, "tasks");
}
