import { type ReactNode, useMemo, useState } from "react";
import { useFleet } from "../fleet/fleet-store.ts";
import { subtree } from "../fleet/hierarchy.ts";
import { useLayout } from "../layout/layout-store.ts";
import { moveIntoTeam, nameOf } from "../layout/move-into-team.ts";
import { listNames, type MovePreview, previewMove } from "../layout/move-preview.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { findAgents } from "../palette/search.ts";
import { openMoveDialog, useView } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Modal } from "../ui/modal.tsx";
import { plural } from "../ui/plural.ts";
import { useAction } from "../ui/use-action.ts";
import { nameTargets } from "./agent-actions.ts";
import type { Outcome } from "./bulk.ts";
import { useBulk } from "./bulk-store.ts";

const MOST_OFFERED = 50;

const close = (): void => useView.setState({ moving: null });

function Consequences({ preview: { movers, refusal, gains, loses } }: { preview: MovePreview }): ReactNode {
  if (refusal) return <Callout tone="warn">{refusal}</Callout>;
  if (movers.length === 0) return "Already there.";
  if (gains.length + loses.length === 0) return "Nobody gains or loses contact.";
  return (
    <>
      {gains.length > 0 && <p>Gains contact with {listNames(gains, nameOf)}.</p>}
      {loses.length > 0 && <p className="text-warn">Loses contact with {listNames(loses, nameOf)}.</p>}
    </>
  );
}

export function MoveDialog({ ids }: { ids: readonly string[] }): ReactNode {
  const hierarchy = useLayout((layout) => layout.hierarchy);
  const [search, setSearch] = useState("");
  /** Null is the top level, and undefined no choice yet. */
  const [parentId, setParentId] = useState<string | null>();
  const needsServer = useNeedsServer();
  const title = `Move ${nameTargets(ids)}`;

  const leads = useMemo(() => {
    const moving = new Set(ids);
    const others = findAgents(useFleet.getState(), search, Infinity, ({ id }) => !moving.has(id));
    const leadsTeam = (id: string): number => Number(hierarchy.childrenOf.has(id));
    return others.sort((a, b) => leadsTeam(b.id) - leadsTeam(a.id)).slice(0, MOST_OFFERED);
  }, [ids, search, hierarchy]);
  const preview = useMemo(
    () => (parentId === undefined ? null : previewMove(hierarchy, ids, parentId, nameOf)),
    [hierarchy, ids, parentId],
  );

  const move = useAction(async () => {
    if (parentId === undefined || !preview) return;
    const moved = new Set(preview.movers.flatMap((id) => subtree(hierarchy, id)));
    const results = await moveIntoTeam(ids, parentId);
    if (ids.length === 1 && results[0]?.error) throw new Error(results[0].error);
    close();
    if (ids.length === 1) return;
    const outcomes = results.map(({ id, error }): Outcome => {
      if (error) return { id, name: nameOf(id), state: "failed", text: error };
      if (!moved.has(id)) return { id, name: nameOf(id), state: "skipped", text: "Already there" };
      return {
        id,
        name: nameOf(id),
        state: "done",
        text: preview.movers.includes(id) ? "Moved" : "Moved with its lead",
      };
    });
    useBulk.setState({
      run: { title, done: "Moved", total: ids.length, outcomes, state: "ended", retry: openMoveDialog },
    });
  });

  const choice = (id: string | null, name: string, note: string): ReactNode => (
    <label
      key={id}
      className="flex h-11 cursor-pointer items-center gap-2 rounded px-2 hover:bg-sunken has-checked:bg-sunken md:h-8"
    >
      <input
        type="radio"
        name="lead"
        className="size-3.5 shrink-0 accent-ink"
        checked={id === parentId}
        onChange={() => setParentId(id)}
      />
      <span className="truncate">{name}</span> <span className="ml-auto shrink-0 text-muted text-xs">{note}</span>
    </label>
  );

  return (
    <Modal title={title} description="Pick the agent to report to. A lead takes its team along." onClose={close}>
      <form onSubmit={move.submit} className="flex flex-col gap-3">
        <input
          aria-label="Find a team or an agent"
          placeholder="Find a team or an agent"
          className="field"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <fieldset aria-label="Team" className="h-56 min-w-0 overflow-y-auto rounded-md border p-1">
          {choice(null, "Top level", "No team")}
          {leads.map(({ id, name }) => {
            const members = hierarchy.childrenOf.get(id)?.length;
            return choice(id, name, members ? `Leads ${plural(members, "agent")}` : "Starts a team");
          })}
          {leads.length === MOST_OFFERED && <p className="px-2 py-1.5 text-muted">Type to find others.</p>}
        </fieldset>
        <div aria-live="polite" className="wrap-anywhere min-h-10 text-soft">
          {preview && !move.pending && <Consequences preview={preview} />}
        </div>
        {move.error && <Callout tone="bad">{move.error}</Callout>}
        <div className="flex justify-end gap-2">
          <Button onClick={close}>{move.pending ? "Hide" : "Cancel"}</Button>
          <Button
            type="submit"
            variant="primary"
            disabled={move.pending || !preview?.movers.length || preview.refusal !== null}
            {...needsServer}
          >
            {move.pending ? "Moving…" : "Move"}
          </Button>
        </div>
      </form>
    </Modal>
  );
}
