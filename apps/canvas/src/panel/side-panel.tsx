import type { Workspace } from "@flotilla/protocol";
import { Tabs } from "radix-ui";
import { type CSSProperties, type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { ActivityTab } from "../activity/activity-tab.tsx";
import { ChatTab } from "../chat/chat-tab.tsx";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { MemoryTab } from "../memory/memory-tab.tsx";
import { SettingsTab } from "../settings/settings-tab.tsx";
import { selectAgent, showTab, useView } from "../shell/view-store.ts";
import { TasksTab } from "../tasks/tasks-tab.tsx";
import { Tab } from "../ui/tab.tsx";
import { OverviewTab } from "./overview-tab.tsx";
import { PanelHeader } from "./panel-header.tsx";
import { ResizeHandle, usePanelWidth } from "./resize-handle.tsx";
import { type PanelTab, panelTabs, tabTitles } from "./tabs.ts";
import { Trouble } from "./trouble.tsx";

const content = "flex min-h-0 flex-1 flex-col overflow-y-auto -outline-offset-2 data-[state=inactive]:hidden";

const contents: Record<PanelTab, (workspace: Workspace) => ReactNode> = {
  overview: (workspace) => <OverviewTab workspace={workspace} />,
  chat: (workspace) => <ChatTab workspace={workspace} />,
  tasks: (workspace) => <TasksTab workspace={workspace} />,
  activity: (workspace) => <ActivityTab id={workspace.id} />,
  memory: (workspace) => <MemoryTab workspace={workspace} />,
  settings: (workspace) => <SettingsTab workspace={workspace} />,
};

function AgentPanel({ id }: { id: string }): ReactNode {
  const workspace = useWorkspace(id);
  const tab = useView((view) => view.tab);
  const width = usePanelWidth();
  const panel = useRef<HTMLElement>(null);

  // The panel follows every card in the tab order, so the keyboard is brought to it.
  useEffect(() => panel.current?.focus({ preventScroll: true }), []);

  function close(): void {
    // On a phone, what lies under the panel cannot take the focus until the panel is gone.
    flushSync(() => selectAgent(null));
    document.querySelector<HTMLElement>(`[data-agent-id="${id}"]`)?.focus({ preventScroll: true });
  }

  function closeOnEscape(event: KeyboardEvent): void {
    // A menu or dialog that took the key has prevented its default.
    if (event.key === "Escape" && !event.defaultPrevented && !event.nativeEvent.isComposing) close();
  }

  if (!workspace) return null;
  return (
    <aside
      ref={panel}
      tabIndex={-1}
      aria-label={workspace.name}
      onKeyDown={closeOnEscape}
      style={{ "--width": `${width}px` } as CSSProperties}
      className="z-20 flex shrink-0 flex-col bg-surface outline-none max-md:absolute max-md:inset-0 md:relative md:w-(--width) md:border-l"
    >
      <PanelHeader workspace={workspace} onClose={close} />
      <Tabs.Root value={tab} onValueChange={showTab} className="flex min-h-0 flex-1 flex-col">
        <Tabs.List
          aria-label="Agent"
          className="flex shrink-0 justify-between border-b px-4 max-md:text-xs md:justify-start md:gap-x-4.5"
        >
          {panelTabs.map((name) => (
            <Tab key={name} value={name}>
              {tabTitles[name]}
            </Tab>
          ))}
        </Tabs.List>
        <Trouble workspace={workspace} />
        {panelTabs.map((name) => (
          <Tabs.Content key={name} value={name} className={content}>
            {name === tab && contents[name](workspace)}
          </Tabs.Content>
        ))}
      </Tabs.Root>
      <ResizeHandle width={width} />
    </aside>
  );
}

export function SidePanel(): ReactNode {
  const id = useView((view) => view.selectedId);
  return id && <AgentPanel key={id} id={id} />;
}
