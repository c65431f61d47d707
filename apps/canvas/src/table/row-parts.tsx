import type { Workspace } from "@flotilla/protocol";
import { Ellipsis, ShieldQuestion, Users } from "lucide-react";
import { type CSSProperties, type ReactNode, useMemo } from "react";
import { ActionItems } from "../actions/action-items.tsx";
import { agentActions } from "../actions/agent-actions.ts";
import { describeAgent, isAbsent, isAlive } from "../fleet/status.ts";
import { StatusIcon } from "../fleet/status-label.tsx";
import { enterTeam, openAgent, selectAgent, setChecked, useView } from "../shell/view-store.ts";
import { elapsed } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { IconButton } from "../ui/button.tsx";
import { Checkbox } from "../ui/checkbox.tsx";
import { Menu } from "../ui/menu.tsx";
import { plural } from "../ui/plural.ts";
import type { Heading } from "./rows.ts";

export interface RowProps {
  index: number;
  top: number;
  height: number;
  tabIndex: 0 | -1;
  canAdmin: boolean;
}

export interface AgentRowProps extends RowProps {
  id: string;
  check: (id: string, range: boolean) => void;
}

export const placed = ({ top, height }: RowProps): CSSProperties => ({ height, transform: `translateY(${top}px)` });

/** Makes the whole row the target of a button, and draws its focus ring there. */
const fillsRow =
  "truncate text-left outline-none after:absolute after:inset-0 after:outline-busy after:-outline-offset-2 focus-visible:after:outline-2";

export function OpenButton(props: {
  workspace: Workspace;
  tabIndex: number;
  className?: string;
  children?: ReactNode;
}): ReactNode {
  const { workspace, tabIndex, className = "", children } = props;
  const current = useView((view) => view.selectedId === workspace.id);
  return (
    <button
      type="button"
      data-agent-id={workspace.id}
      data-row-focus
      tabIndex={tabIndex}
      aria-label={describeAgent(workspace)}
      aria-current={current}
      onClick={() => selectAgent(workspace.id)}
      className={`${fillsRow} ${className}`}
    >
      {children}
    </button>
  );
}

export function RowCheck({ id, name, tabIndex, check }: AgentRowProps & { name: string }): ReactNode {
  const checked = useView((view) => view.checkedIds.has(id));
  return (
    <Checkbox
      label={`Select ${name}`}
      tabIndex={tabIndex}
      checked={checked}
      onChange={({ nativeEvent }) => check(id, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
    />
  );
}

export function CheckAll({
  label,
  ids,
  tabIndex,
}: {
  label: string;
  ids: readonly string[];
  tabIndex?: number;
}): ReactNode {
  const checkedIds = useView((view) => view.checkedIds);
  const count = useMemo(
    () => (checkedIds.size === 0 ? 0 : ids.filter((id) => checkedIds.has(id)).length),
    [ids, checkedIds],
  );
  const all = count > 0 && count === ids.length;
  function toggle(): void {
    const these = new Set(ids);
    setChecked(all ? [...checkedIds].filter((id) => !these.has(id)) : [...checkedIds, ...ids]);
  }
  return <Checkbox label={label} tabIndex={tabIndex} checked={all} mixed={count > 0 && !all} onChange={toggle} />;
}

export function RowMenu({ workspace, tabIndex }: { workspace: Workspace; tabIndex: number }): ReactNode {
  return (
    <Menu
      trigger={
        <IconButton
          label={`Actions for ${workspace.name}`}
          icon={Ellipsis}
          tabIndex={tabIndex}
          className="relative z-1"
        />
      }
    >
      <ActionItems actions={agentActions} ids={[workspace.id]} />
    </Menu>
  );
}

export function ApprovalButton({ id, tabIndex }: { id: string; tabIndex: number }): ReactNode {
  return (
    <button
      type="button"
      tabIndex={tabIndex}
      onClick={() => openAgent(id, "tasks")}
      className="relative z-1 flex h-6 shrink-0 items-center gap-1.5 whitespace-nowrap rounded-md bg-warn-fill px-2 font-medium text-warn text-xs"
    >
      <ShieldQuestion size={13} aria-hidden />
      Needs approval
    </button>
  );
}

/** The last error, or else the current task with the time spent on it. */
export function Doing({ workspace }: { workspace: Workspace }): ReactNode {
  const { status, last_sample_error: error, current_task: task, current_task_since: since } = workspace;
  if (error && (status === "failed" || status === "degraded")) {
    return <span className={`truncate ${status === "failed" ? "text-bad" : "text-warn"}`}>{error}</span>;
  }
  if (!isAlive(workspace)) return null;
  if (!task)
    return (
      <span className="text-muted">{workspace.active_tasks > 0 ? plural(workspace.active_tasks, "task") : "Idle"}</span>
    );
  return (
    <>
      <span className="truncate text-soft">{task}</span>
      {since && (
        <span className="shrink-0 text-muted text-xs tabular-nums">
          <RelativeTime time={since} format={elapsed} />
        </span>
      )}
    </>
  );
}

/** A queue that nobody is serving is a warning. */
export function Queued({ workspace, suffix }: { workspace: Workspace; suffix?: string }): ReactNode {
  if (workspace.queue_depth === 0) return null;
  const unserved = isAbsent(workspace);
  return (
    <span
      className={`flex shrink-0 items-center gap-1 tabular-nums ${unserved ? "font-medium text-warn" : "text-soft"}`}
    >
      {unserved && <StatusIcon status="degraded" />}
      {workspace.queue_depth.toLocaleString("en-US")}
      {suffix}
    </span>
  );
}

export function TeamTitle({ heading, tabIndex }: { heading: Heading; tabIndex: number }): ReactNode {
  const { leadId, title, ids, attention } = heading;
  const focus = { "data-row-focus": true, tabIndex };
  return (
    <>
      <Users size={13} className="shrink-0 text-muted" aria-hidden />
      {leadId ? (
        <button
          type="button"
          title="Enter this team"
          className={`${fillsRow} font-medium`}
          onClick={() => enterTeam(leadId)}
          {...focus}
        >
          {title}
        </button>
      ) : (
        <span className={`${fillsRow} font-medium`} {...focus}>
          {title}
        </span>
      )}
      <span className="shrink-0 text-muted tabular-nums">{plural(ids.length, "agent")}</span>
      {attention > 0 && (
        <span className="shrink-0 text-warn tabular-nums max-md:hidden">
          {attention} need{attention === 1 && "s"} attention
        </span>
      )}
    </>
  );
}
