import { Ban, CornerDownRight, CornerLeftUp } from "lucide-react";
import type { ReactNode } from "react";
import { useLayout } from "../layout/layout-store.ts";
import { nameOf } from "../layout/move-into-team.ts";
import { ancestorsOf, listNames } from "../layout/move-preview.ts";
import { useBoard } from "./board-store.ts";
import type { Drop } from "./drop-target.ts";

function Contacts({ label, colour, ids }: { label: string; colour: string; ids: string[] }): ReactNode {
  if (ids.length === 0) return null;
  return (
    <p className="wrap-anywhere pl-5.5 text-muted text-xs">
      <span className={`font-medium ${colour}`}>{label}</span> with {listNames(ids, nameOf)}
    </p>
  );
}

function Outcome({ drop }: { drop: Drop }): ReactNode {
  const { movers, parentId, refusal, gains, loses } = drop;
  const leads = ancestorsOf(useLayout.getState().hierarchy, movers[0] ?? "");
  const left = parentId === null ? leads.at(-1) : leads[leads.indexOf(parentId) - 1];
  const Icon = refusal ? Ban : left ? CornerLeftUp : CornerDownRight;
  const title = left ? `Move out of ${nameOf(left)}’s team` : `Move into ${nameOf(parentId ?? "")}’s team`;
  return (
    <div className="flex max-w-md animate-appear flex-col gap-1 rounded-lg border bg-surface px-3.5 py-2.5 shadow-float">
      <p className={`wrap-anywhere flex items-center gap-2 font-medium ${refusal ? "text-bad" : ""}`}>
        <Icon size={14} className="shrink-0" aria-hidden />
        {refusal ?? title}
      </p>
      <Contacts label="Gains contact" colour="text-good" ids={gains} />
      <Contacts label="Loses contact" colour="text-warn" ids={loses} />
    </div>
  );
}

/** Says what letting go would do. */
export function DropPreview(): ReactNode {
  const drop = useBoard((board) => board.drop);
  return (
    <div
      aria-live="polite"
      data-drop-preview
      className="pointer-events-none absolute inset-x-4 top-3 z-20 flex justify-center"
    >
      {drop && <Outcome drop={drop} />}
    </div>
  );
}

/** The classes that mark the card or team under a drag. */
export function useDropMark(id: string): string | null {
  return useBoard(({ drop }) => {
    if (drop?.parentId !== id) return null;
    return drop.refusal ? "border-bad ring-3 ring-bad/20" : "border-busy ring-3 ring-busy/20";
  });
}
