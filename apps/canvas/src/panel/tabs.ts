import type { Workspace } from "@flotilla/protocol";
import { needsAttention } from "../fleet/status.ts";

export const panelTabs = ["overview", "chat", "tasks", "activity", "memory", "settings"] as const;
export type PanelTab = (typeof panelTabs)[number];

export const tabTitles: Record<PanelTab, string> = {
  overview: "Overview",
  chat: "Chat",
  tasks: "Tasks",
  activity: "Activity",
  memory: "Memory",
  settings: "Settings",
};

/** An agent that needs attention opens where the reason is. */
export function openingTab(workspace: Workspace | undefined, otherwise: PanelTab): PanelTab {
  if (!workspace || !needsAttention(workspace)) return otherwise;
  return workspace.pending_approvals > 0 ? "tasks" : "overview";
}
