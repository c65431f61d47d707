import type { Task, TaskState } from "@flotilla/protocol";
import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { Button } from "../ui/button.tsx";
import { rowList } from "../ui/section.tsx";
import { showTask } from "./open-task.ts";
import { StateLabel, senderName } from "./task-state.tsx";

const FIRST_ROWS = 5;
const MORE_ROWS = 25;

export interface TaskLine {
  key: string;
  /** A delegation that was refused, or only reported, has no task. */
  taskId?: string;
  state: TaskState;
  summary: string;
  party: string;
  at: string;
  error?: string | null;
}

export const lineOf = (task: Task): TaskLine => ({
  ...task,
  key: task.id,
  taskId: task.id,
  party: `From ${senderName(task)}`,
  at: task.created_at,
});

function TaskRow({ line }: { line: TaskLine }): ReactNode {
  const { taskId, state, summary, party, at, error } = line;
  const layout = "flex w-full items-center gap-2 px-3 py-2 text-left";
  const text = (
    <span className="flex min-w-0 flex-1 flex-col gap-0.5">
      <span className="truncate font-medium">{summary}</span>
      <span className="flex items-center gap-2 text-muted text-xs">
        <StateLabel state={state} />
        <span className="truncate">{party}</span>
        <span className="ml-auto shrink-0">
          <RelativeTime time={at} format={ago} />
        </span>
      </span>
      {error && state !== "canceled" && <span className="wrap-anywhere line-clamp-2 text-bad text-xs">{error}</span>}
    </span>
  );
  if (!taskId) return <li className={layout}>{text}</li>;
  return (
    <li>
      <button
        type="button"
        className={`${layout} -outline-offset-2 transition-colors hover:bg-frame`}
        onClick={() => showTask(taskId)}
      >
        {text}
        <ChevronRight size={14} className="-mr-1 shrink-0 text-muted" aria-hidden />
      </button>
    </li>
  );
}

/** The first few lines, and more on request. `onMore` is told how many are wanted, to read them if it has to. */
export function TaskLines({ lines, onMore }: { lines: TaskLine[]; onMore?: (wanted: number) => void }): ReactNode {
  const [shown, setShown] = useState(FIRST_ROWS);
  function showMore(): void {
    setShown(shown + MORE_ROWS);
    onMore?.(shown + MORE_ROWS);
  }
  return (
    <>
      <ul className={rowList}>
        {lines.slice(0, shown).map((line) => (
          <TaskRow key={line.key} line={line} />
        ))}
      </ul>
      {lines.length > shown && (
        <Button size="small" variant="quiet" className="self-center" onClick={showMore}>
          Show more
        </Button>
      )}
    </>
  );
}
