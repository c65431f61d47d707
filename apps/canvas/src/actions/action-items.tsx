import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { afterMenu, menuItem } from "../ui/menu.tsx";
import { type FleetAction, isOffered, type Targets, titleOf } from "./registry.ts";

/** The items of a menu: those of the actions that apply to these agents. */
export function ActionItems({ actions, ids }: { actions: readonly FleetAction[]; ids: Targets }): ReactNode {
  const needsServer = useNeedsServer();
  return actions
    .filter((action) => isOffered(action, ids))
    .map((action) => (
      <DropdownMenu.Item
        key={action.id}
        className={action.destructive ? `${menuItem} text-bad` : menuItem}
        onSelect={() => afterMenu(() => action.run(ids))}
        {...(action.changes && needsServer)}
      >
        {action.icon && <action.icon size={14} className={action.destructive ? undefined : "text-muted"} aria-hidden />}
        {titleOf(action, ids)}
      </DropdownMenu.Item>
    ));
}
