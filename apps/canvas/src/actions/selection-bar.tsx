import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useFleet } from "../fleet/fleet-store.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { setChecked, useView } from "../shell/view-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { bulkActions } from "./agent-actions.ts";
import { titleOf } from "./registry.ts";

/** What can be done to the ticked agents, on the canvas and in the table alike. */
export function SelectionBar(): ReactNode {
  const checkedIds = useView((view) => view.checkedIds);
  const loaded = useFleet((fleet) => fleet.loaded);
  const needsServer = useNeedsServer();
  if (!useCanAdmin() || !loaded || checkedIds.size === 0) return null;
  const ids = [...checkedIds];
  return (
    <section
      aria-label="Selection"
      className="z-5 flex animate-appear flex-wrap items-center gap-1.5 bg-surface p-1.5 pl-3.5 max-md:border-t max-md:pl-1.5 md:absolute md:inset-x-0 md:bottom-4 md:mx-auto md:w-fit md:rounded-xl md:border md:border-line-strong md:bg-card md:shadow-float"
    >
      <span className="font-medium tabular-nums max-md:grow max-md:basis-3/4 max-md:pl-2 md:mr-2">
        {ids.length.toLocaleString("en-US")} selected
      </span>
      {bulkActions.map((action) => (
        <Button
          key={action.id}
          size="small"
          icon={action.icon}
          className="max-md:order-1 max-md:grow"
          onClick={() => action.run(ids)}
          {...needsServer}
        >
          {titleOf(action, ids)}
        </Button>
      ))}
      <IconButton label="Clear the selection" icon={X} onClick={() => setChecked([])} />
    </section>
  );
}
