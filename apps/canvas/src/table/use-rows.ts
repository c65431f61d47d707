import { type DOMAttributes, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { usePacedFleet } from "../fleet/use-paced-fleet.ts";
import { useView } from "../shell/view-store.ts";
import { type Arrangement, arrangeRows, holdRows, type Row, sameOrder } from "./rows.ts";

export const arrangementOf = ({ filter, search, teamId, sort, reversed, grouped }: Arrangement): Arrangement => ({
  filter,
  search,
  teamId,
  sort,
  reversed,
  grouped,
});

export interface Rows {
  rows: readonly Row[];
  arrangement: Arrangement;
  /** The rows would be in another order if they were not held. */
  behind: boolean;
  /** For the element that holds the rows still while it has the pointer or the keyboard's focus. */
  holding: DOMAttributes<HTMLElement>;
}

export function useRows(alwaysGrouped: boolean): Rows {
  const fleet = usePacedFleet();
  const arrangement = useView(useShallow((view) => arrangementOf(alwaysGrouped ? { ...view, grouped: true } : view)));
  const fresh = useMemo(() => arrangeRows(fleet, arrangement), [fleet, arrangement]);
  const [pointed, setPointed] = useState<Element | null>(null);
  const [focused, setFocused] = useState<Element | null>(null);
  // An element that is removed never reports that the pointer or the focus left it.
  const held = Boolean(pointed?.isConnected || focused?.isConnected);

  const [last, setLast] = useState({ rows: fresh as readonly Row[], fresh, arrangement, held });
  let { rows } = last;
  if (last.fresh !== fresh || last.held !== held) {
    // The person's own filter or sort always applies at once.
    rows = held && last.arrangement === arrangement ? holdRows(rows, fresh) : fresh;
    setLast({ rows, fresh, arrangement, held });
  }
  const behind = useMemo(() => rows !== fresh && !sameOrder(rows, fresh), [rows, fresh]);

  return {
    rows,
    arrangement,
    behind,
    holding: {
      onPointerMove: ({ currentTarget }) => setPointed(currentTarget),
      onPointerLeave: () => setPointed(null),
      // The focus that a click leaves behind would hold the rows for good.
      onFocus: ({ target }) => setFocused(target.matches(":focus-visible") ? target : null),
      onBlur: () => setFocused(null),
    },
  };
}
