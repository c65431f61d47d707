import type { ReactNode } from "react";
import { useCanAdmin } from "../session/session-store.ts";
import { showOverlay } from "../shell/view-store.ts";
import { Modal } from "../ui/modal.tsx";
import { KeyCaps } from "./key-caps.tsx";
import { switchSingleKeys, useSingleKeys } from "./keyboard.ts";
import { actionGroups, isAllowed, titleOf, useActions } from "./registry.ts";

type Line = [title: string, binding: string];

function Group({ title, lines }: { title: string; lines: Line[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <section className="mb-4 break-inside-avoid">
      <h3 className="mb-1 border-b pb-1 font-medium text-muted text-xs">{title}</h3>
      <ul>
        {lines.map(([words, binding]) => (
          <li key={words} className="flex h-7 items-center gap-3">
            {words}
            <KeyCaps binding={binding} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function HelpSheet(): ReactNode {
  const { actions } = useActions();
  const { on } = useSingleKeys();
  const onAgents: Line[] = [
    ["Move the focus", "↑ ↓ ← →"],
    ["Open the agent", "enter"],
    ["Select the agent", "space"],
    ...(useCanAdmin() ? [["Move the card", "shift+arrows"] satisfies Line] : []),
    ["Close the top layer", "esc"],
  ];
  const linesOf = (group: string): Line[] => [
    ...new Map(
      actions.flatMap((action): Line[] =>
        action.keys?.[0] && (action.group ?? "Fleet") === group && isAllowed(action)
          ? [[titleOf(action, []), action.keys[0]]]
          : [],
      ),
    ),
  ];
  return (
    <Modal
      wide
      title="Keyboard shortcuts"
      description="Single keys rest while you type."
      onClose={() => showOverlay(null)}
    >
      <div className="gap-10 md:columns-2">
        <Group title="On a card or row" lines={onAgents} />
        {actionGroups.map((group) => (
          <Group key={group} title={group} lines={linesOf(group)} />
        ))}
      </div>
      <label className="mt-1 flex cursor-pointer items-center gap-2 border-t pt-4">
        <input type="checkbox" className="size-3.5 accent-ink" checked={on} onChange={() => switchSingleKeys(!on)} />
        Use single-key shortcuts
      </label>
    </Modal>
  );
}
