import { Bookmark, Check, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useFleet } from "../fleet/fleet-store.ts";
import { useSession } from "../session/session-store.ts";
import { readPlace, writePlace } from "../shell/address.ts";
import { useView } from "../shell/view-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Popover } from "../ui/popover.tsx";
import { readStored, store } from "../ui/stored.ts";
import { useAction } from "../ui/use-action.ts";
import { arrangementOf } from "./use-rows.ts";

/** A view is kept as the query of its address, so that reading one is as forgiving as opening a link. */
interface SavedView {
  name: string;
  query: string;
}

const storageKey = (): string => `flotilla.views.${useSession.getState().session?.org.id}`;

function readViews(): SavedView[] {
  const stored = readStored(storageKey());
  return Array.isArray(stored)
    ? stored.filter((view) => typeof view?.name === "string" && typeof view.query === "string")
    : [];
}

function apply({ query }: SavedView): void {
  const arrangement = arrangementOf(readPlace(query, "table"));
  const teamId = useFleet.getState().workspaces.has(arrangement.teamId ?? "") ? arrangement.teamId : null;
  useView.setState({ ...arrangement, teamId });
}

function ViewList({ onDone }: { onDone: () => void }): ReactNode {
  const [views, setViews] = useState(readViews);
  const [name, setName] = useState("");
  const current = useView((view) => writePlace({ ...readPlace("", "table"), ...arrangementOf(view) }));
  const without = (unwanted: string): SavedView[] => readViews().filter((view) => view.name !== unwanted);

  function keep(next: SavedView[]): boolean {
    const kept = store(storageKey(), next);
    setViews(readViews());
    return kept;
  }
  const save = useAction(async () => {
    if (!keep([...without(name.trim()), { name: name.trim(), query: current }])) {
      throw new Error("This browser does not allow the page to store anything.");
    }
    onDone();
  });

  return (
    <>
      {views.length === 0 ? (
        <p className="px-3 pt-3 pb-2.5 text-muted">
          Keep the current filter, search, team, sorting and grouping in this browser.
        </p>
      ) : (
        <ul className="p-1">
          {views.map((view) => (
            <li key={view.name} className="flex items-center gap-1">
              <button
                type="button"
                aria-current={view.query === current}
                className="flex h-8 min-w-0 flex-1 items-center gap-2 rounded-md px-2 hover:bg-sunken"
                onClick={() => {
                  apply(view);
                  onDone();
                }}
              >
                <span className="truncate">{view.name}</span>
                {view.query === current && <Check size={14} className="ml-auto shrink-0" aria-hidden />}
              </button>
              <IconButton label={`Delete ${view.name}`} icon={Trash2} onClick={() => keep(without(view.name))} />
            </li>
          ))}
        </ul>
      )}
      <form onSubmit={save.submit} className="flex flex-wrap gap-2 border-t p-2">
        <input
          aria-label="Name of this view"
          placeholder="Name this view"
          maxLength={60}
          value={name}
          onChange={(event) => setName(event.target.value)}
          className="field h-8 w-0 flex-1 text-sm"
        />
        <Button type="submit" disabled={name.trim() === ""}>
          Save
        </Button>
        {save.error && <Callout tone="bad">{save.error}</Callout>}
      </form>
    </>
  );
}

export function SavedViews(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Popover
      label="Saved views"
      open={open}
      onOpenChange={setOpen}
      className="w-72"
      trigger={
        <Button variant="quiet" size="small" icon={Bookmark} title="Saved views">
          <span className="@max-6xl:sr-only">Views</span>
        </Button>
      }
    >
      <ViewList onDone={() => setOpen(false)} />
    </Popover>
  );
}
