import { Tabs } from "radix-ui";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { ActivityTab } from "../activity/activity-tab.tsx";
import { ChatTab } from "../chat/chat-tab.tsx";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { selectAgent, showTab, useView } from "../shell/view-store.ts";
import { Tab } from "../ui/tab.tsx";
import { PanelHeader } from "./panel-header.tsx";
import { Trouble } from "./trouble.tsx";

const content = "flex min-h-0 flex-1 flex-col -outline-offset-2 data-[state=inactive]:hidden";

function AgentPanel({ id }: { id: string }): ReactNode {
  const workspace = useWorkspace(id);
  const tab = useView((view) => view.tab);
  const panel = useRef<HTMLElement>(null);

  // The panel follows every card in the tab order, so the keyboard is brought to it.
  useEffect(() => panel.current?.focus({ preventScroll: true }), []);

  function close(): void {
    document.querySelector<HTMLElement>(`[data-agent-id="${id}"]`)?.focus({ preventScroll: true });
    selectAgent(null);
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
      className="z-10 flex shrink-0 flex-col bg-surface outline-none max-md:absolute max-md:inset-0 md:w-110 md:border-l"
    >
      <PanelHeader workspace={workspace} onClose={close} />
      <Trouble workspace={workspace} />
      <Tabs.Root value={tab} onValueChange={showTab} className="flex min-h-0 flex-1 flex-col">
        <Tabs.List aria-label="Agent" className="flex shrink-0 gap-5 border-b px-4">
          <Tab value="chat">Chat</Tab>
          <Tab value="activity">Activity</Tab>
        </Tabs.List>
        <Tabs.Content value="chat" className={content}>
          <ChatTab id={id} name={workspace.name} />
        </Tabs.Content>
        <Tabs.Content value="activity" className={content}>
          <ActivityTab id={id} />
        </Tabs.Content>
      </Tabs.Root>
    </aside>
  );
}

export function SidePanel(): ReactNode {
  const id = useView((view) => view.selectedId);
  return id && <AgentPanel key={id} id={id} />;
}
