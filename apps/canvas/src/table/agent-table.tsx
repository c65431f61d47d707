import { ArrowDown, ArrowUp } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useCanAdmin } from "../session/session-store.ts";
import { useView } from "../shell/view-store.ts";
import { AgentRow } from "./agent-row.tsx";
import { type ColumnKey, columns } from "./columns.ts";
import { CheckAll, placed, type RowProps, TeamTitle } from "./row-parts.tsx";
import { type Heading, isAgent } from "./rows.ts";
import type { Rows } from "./use-rows.ts";
import { type Heights, useVirtualRows } from "./use-virtual-rows.ts";

const HEIGHTS: Heights = { agent: 40, heading: 34, header: 34 };

/** A click sorts by the column, a second reverses it, and a third puts attention first again. */
function ColumnHeader({ column }: { column: ColumnKey }): ReactNode {
  const { title, cell, descending = false } = columns[column];
  const sorted = useView((view) => view.sort === column);
  const reversed = useView((view) => view.reversed);
  const down = descending !== reversed;
  const Arrow = down ? ArrowDown : ArrowUp;
  const next = (): void =>
    useView.setState({ sort: sorted && reversed ? "attention" : column, reversed: sorted && !reversed });
  return (
    <th scope="col" aria-sort={sorted ? (down ? "descending" : "ascending") : undefined} className={cell}>
      <button
        type="button"
        onClick={next}
        className={`flex h-7 items-center gap-1 whitespace-nowrap rounded font-medium hover:text-ink ${sorted ? "text-ink" : ""}`}
      >
        {title}
        {sorted && <Arrow size={12} aria-hidden />}
      </button>
    </th>
  );
}

function TeamRow({ heading, ...row }: RowProps & { heading: Heading }): ReactNode {
  return (
    <tr
      data-index={row.index}
      aria-rowindex={row.index + 2}
      style={placed(row)}
      className="absolute inset-x-0 top-0 flex items-center border-b bg-page px-2 text-xs"
    >
      {row.canAdmin && (
        <td>
          <CheckAll label={`Select all in ${heading.title}`} ids={heading.ids} tabIndex={row.tabIndex} />
        </td>
      )}
      <td colSpan={Object.keys(columns).length} className="flex min-w-0 items-center gap-2 px-2">
        <TeamTitle heading={heading} tabIndex={row.tabIndex} />
      </td>
    </tr>
  );
}

export function AgentTable(props: Rows): ReactNode {
  const { rows, holding } = props;
  const { scroller, items, height, activeIndex, check, ...keyboard } = useVirtualRows(props, HEIGHTS);
  const canAdmin = useCanAdmin();
  const ids = useMemo(() => rows.filter(isAgent), [rows]);
  return (
    // The padding lets the last rows scroll clear of the selection's bar.
    <div ref={scroller} className="@container min-h-0 flex-1 overflow-y-auto pb-20">
      <table aria-label="Agents" aria-rowcount={rows.length + 1} className="block">
        <thead className="sticky top-0 z-2 block bg-surface text-muted text-xs">
          <tr aria-rowindex={1} style={{ height: HEIGHTS.header }} className="flex items-center border-b px-2">
            {canAdmin && (
              <th scope="col">
                <CheckAll label="Select all" ids={ids} />
              </th>
            )}
            {(Object.keys(columns) as ColumnKey[]).map((column) => (
              <ColumnHeader key={column} column={column} />
            ))}
            {canAdmin && (
              <th scope="col" className="w-7 shrink-0">
                <span className="sr-only">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody style={{ height }} className="relative block" {...holding} {...keyboard}>
          {items.map(({ index, key, start, size }) => {
            const row = rows[index] ?? "";
            const place: RowProps = {
              index,
              top: start - HEIGHTS.header,
              height: size,
              tabIndex: index === activeIndex ? 0 : -1,
              canAdmin,
            };
            return isAgent(row) ? (
              <AgentRow key={key} id={row} check={check} {...place} />
            ) : (
              <TeamRow key={key} heading={row} {...place} />
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
