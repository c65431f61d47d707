import type { SortKey } from "../shell/address.ts";

export type ColumnKey = Exclude<SortKey, "attention">;

export interface Column {
  title: string;
  /** Its width, and the table's width under which it gives way, as beside an open panel. */
  cell: string;
  /** Its first click puts the most on top. */
  descending?: boolean;
}

const cell = "flex min-w-0 shrink-0 items-center gap-2 px-2";

export const columns: Record<ColumnKey, Column> = {
  name: { title: "Name", cell: `${cell} flex-3` },
  status: { title: "Status", cell: `${cell} w-40 @max-lg:w-28` },
  team: { title: "Team", cell: `${cell} flex-[1.5] @max-3xl:hidden` },
  runtime: { title: "Runtime", cell: `${cell} w-26 @max-5xl:hidden` },
  task: { title: "Current task", cell: `${cell} flex-4 @max-5xl:flex-3 @max-2xl:hidden` },
  queued: { title: "Queued", cell: `${cell} w-20 justify-end @max-md:hidden`, descending: true },
  seen: { title: "Last seen", cell: `${cell} w-26 justify-end @max-4xl:hidden`, descending: true },
};
