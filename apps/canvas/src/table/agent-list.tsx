import { memo, type ReactNode } from "react";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { RemoteBadge } from "../fleet/remote-badge.tsx";
import { StatusLabel } from "../fleet/status-label.tsx";
import { useCanAdmin } from "../session/session-store.ts";
import {
  type AgentRowProps,
  ApprovalButton,
  CheckAll,
  Doing,
  OpenButton,
  placed,
  Queued,
  RowCheck,
  RowMenu,
  type RowProps,
  TeamTitle,
} from "./row-parts.tsx";
import { isAgent } from "./rows.ts";
import type { Rows } from "./use-rows.ts";
import { type Heights, useVirtualRows } from "./use-virtual-rows.ts";

const HEIGHTS: Heights = { agent: 60, heading: 45, header: 0 };

const item = (canAdmin: boolean): string =>
  `absolute inset-x-0 top-0 flex items-center border-b ${canAdmin ? "" : "px-4"}`;

const AgentItem = memo(function AgentItem(props: AgentRowProps): ReactNode {
  const { id, index, tabIndex, canAdmin } = props;
  const workspace = useWorkspace(id);
  if (!workspace) return null;
  const asking = workspace.pending_approvals > 0;
  return (
    <li data-index={index} style={placed(props)} className={`${item(canAdmin)} has-checked:bg-sunken`}>
      {canAdmin && <RowCheck {...props} name={workspace.name} />}
      <OpenButton workspace={workspace} tabIndex={tabIndex} className="absolute inset-0" />
      <div className="min-w-0 flex-1 overflow-hidden">
        <span className="flex items-center gap-2">
          <span className="truncate font-medium text-base">{workspace.name}</span>
          {!asking && <RemoteBadge workspace={workspace} />}
        </span>
        <span className="mt-1 flex items-center gap-2 text-xs">
          <span className="max-w-full shrink-0">
            <StatusLabel workspace={workspace} />
          </span>
          <Queued workspace={workspace} suffix=" queued" />
          {!asking && <Doing workspace={workspace} />}
        </span>
      </div>
      {asking && <ApprovalButton id={id} tabIndex={tabIndex} />}
      {canAdmin && <RowMenu workspace={workspace} tabIndex={tabIndex} />}
    </li>
  );
});

/** The table at phone width. */
export function AgentList(props: Rows): ReactNode {
  const { rows, holding } = props;
  const { scroller, items, height, activeIndex, check, ...keyboard } = useVirtualRows(props, HEIGHTS);
  const canAdmin = useCanAdmin();
  return (
    <div ref={scroller} className="min-h-0 flex-1 overflow-y-auto">
      <ul aria-label="Agents" style={{ height }} className="relative" {...holding} {...keyboard}>
        {items.map(({ index, key, start, size }) => {
          const row = rows[index] ?? "";
          const place: RowProps = {
            index,
            top: start,
            height: size,
            tabIndex: index === activeIndex ? 0 : -1,
            canAdmin,
          };
          if (isAgent(row)) return <AgentItem key={key} id={row} check={check} {...place} />;
          return (
            <li key={key} data-index={index} style={placed(place)} className={`${item(canAdmin)} bg-page text-xs`}>
              {canAdmin && <CheckAll label={`Select all in ${row.title}`} ids={row.ids} tabIndex={place.tabIndex} />}
              <span className="flex min-w-0 items-center gap-2 pr-4">
                <TeamTitle heading={row} tabIndex={place.tabIndex} />
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
