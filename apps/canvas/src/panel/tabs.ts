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
