import { type ReactNode, useEffect, useState } from "react";
import { type Chain, type ChainNode, span, timingOf } from "./chain.ts";
import { showTask } from "./open-task.ts";
import { agentName, StateLabel, stateLooks } from "./task-state.tsx";

/** Deeper than this, a task is no longer indented, or there would be no room left for it. */
const MOST_INDENTS = 8;
const elbow =
  "relative pl-3 before:absolute before:top-0 before:left-0 before:h-4 before:w-2.5 before:rounded-bl before:border-line-strong before:border-b before:border-l not-last:after:absolute not-last:after:inset-y-0 not-last:after:left-0 not-last:after:border-line-strong not-last:after:border-l";

function useNow(ticking: boolean): number {
  const [, tick] = useState(0);
  useEffect(() => {
    if (!ticking) return;
    const timer = setInterval(() => tick((count) => count + 1), 1000);
    return () => clearInterval(timer);
  }, [ticking]);
  return Date.now();
}

/** Who asked whom, with a bar for each task on one time scale: grey while it waited, coloured while it ran. */
export function ChainTree({ chain, currentId }: { chain: Chain; currentId: string }): ReactNode {
  const now = useNow(chain.tasks.some((task) => !task.ended_at));
  const timings = chain.tasks.map((task) => timingOf(task, now));
  const origin = Math.min(...timings.map(({ start }) => start));
  const whole = Math.max(1, ...timings.map(({ start, waitedMs, ranMs }) => start + waitedMs + ranMs - origin));
  const share = (ms: number): string => `${(100 * ms) / whole}%`;

  function branch({ task, children }: ChainNode, depth: number): ReactNode {
    const { start, waitedMs, ranMs } = timingOf(task, now);
    return (
      <li key={task.id} className={depth > 0 && depth <= MOST_INDENTS ? elbow : ""}>
        <button
          type="button"
          aria-current={task.id === currentId}
          title={`Waited ${span(waitedMs)}, ran ${span(ranMs)}`}
          onClick={() => showTask(task.id)}
          className="grid w-full grid-cols-[minmax(0,1fr)_6.5rem] items-center gap-x-3 rounded-md px-2 py-1.5 text-left transition-colors hover:bg-frame aria-[current=true]:bg-sunken"
        >
          <span className="flex items-center gap-2">
            <span className="truncate font-medium">{agentName(task.target_id)}</span>
            <StateLabel state={task.state} />
          </span>
          <span
            aria-hidden
            className={`flex h-1.5 overflow-hidden rounded-full bg-line ${stateLooks[task.state].colour}`}
          >
            <span style={{ width: share(start - origin) }} />
            <span className="bg-muted/50" style={{ width: share(waitedMs) }} />
            {task.started_at && <span className="min-w-0.5 bg-[currentColor]" style={{ width: share(ranMs) }} />}
          </span>
          <span className="truncate text-muted text-xs">
            {task.retry_of && "Retry: "}
            {task.summary}
          </span>
          <span className="text-right text-muted text-xs tabular-nums">{span(waitedMs + ranMs)}</span>
        </button>
        {children.length > 0 && (
          <ul className={depth < MOST_INDENTS ? "ml-2" : ""}>{children.map((child) => branch(child, depth + 1))}</ul>
        )}
      </li>
    );
  }

  return (
    <>
      <ul className="rounded-lg border p-1">{branch(chain.root, 0)}</ul>
      {chain.partial && (
        <p className="text-muted text-xs">This chain is large. Open a task to see what lies under it.</p>
      )}
    </>
  );
}
