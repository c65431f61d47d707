import type { Delegation, Task, TaskState } from "@flotilla/protocol";
import { type ReactNode, useRef } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { Loaded } from "../ui/loaded.tsx";
import { plural } from "../ui/plural.ts";
import { NothingYet, Section } from "../ui/section.tsx";
import { changesTasksOf, listTasks } from "./task-requests.ts";
import { lineOf, type TaskLine, TaskLines } from "./task-row.tsx";
import { agentName } from "./task-state.tsx";

const OPEN_STATES = ["input-required", "working", "submitted"] as const;
const PAGE = 100;

async function readQueue(id: string): Promise<Task[]> {
  const lists = await Promise.all(OPEN_STATES.map((state) => listTasks({ target_id: id, state, limit: String(PAGE) })));
  // A task that changed between two of the reads is in both.
  return [...new Map(lists.flatMap((list) => list.toReversed()).map((task) => [task.id, task])).values()];
}

export function Queue({ id, depth }: { id: string; depth: number }): ReactNode {
  const read = useRead(id, () => readQueue(id), changesTasksOf(id));
  const hint = depth > PAGE ? `${plural(depth, "task")} are waiting. These are the latest ${PAGE}.` : undefined;
  return (
    <Section title="Queue" hint={hint}>
      <Loaded read={read} what="the queue">
        {(tasks) =>
          tasks.length > 0 ? (
            <TaskLines lines={tasks.map(lineOf)} />
          ) : (
            <NothingYet>Nothing is waiting or running.</NothingYet>
          )
        }
      </Loaded>
    </Section>
  );
}

const delegationStates: Record<Delegation["status"], TaskState> = {
  pending: "submitted",
  queued: "submitted",
  dispatched: "working",
  completed: "completed",
  failed: "failed",
};

/** What an agent asked of others, by any door: its tasks, and those delegations that never became one. */
async function readDelegated(id: string): Promise<TaskLine[]> {
  const [tasks, delegations] = await Promise.all([
    listTasks({ source_id: id, limit: String(PAGE) }),
    request<Delegation[]>("GET", `/workspaces/${id}/delegations`),
  ]);
  const sent = tasks
    .filter((task) => task.kind !== "result")
    .map((task) => ({ ...lineOf(task), party: `To ${agentName(task.target_id)}` }));
  const taskless = delegations
    .filter((delegation) => !delegation.task_id)
    .map(({ id: key, status, summary, target_id, created_at: at, error }) => {
      return { key, state: delegationStates[status], summary, party: `To ${agentName(target_id)}`, at, error };
    });
  return [...sent, ...taskless].sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
}

export function Delegations({ id }: { id: string }): ReactNode {
  const read = useRead(
    id,
    () => readDelegated(id),
    (frame) =>
      frame.event === "TASK_STATE"
        ? frame.payload.source_id === id
        : frame.workspace_id === id && frame.event.startsWith("DELEGATION_"),
  );
  return (
    <Section title="Delegations">
      <Loaded read={read} what="the delegations">
        {(lines) =>
          lines.length > 0 ? (
            <TaskLines lines={lines} />
          ) : (
            <NothingYet>It has asked nothing of other agents.</NothingYet>
          )
        }
      </Loaded>
    </Section>
  );
}

/** Reads on until it has more ended tasks than are wanted, or has looked at a few pages past them. */
async function readFinished(id: string, wanted: number): Promise<Task[]> {
  const finished: Task[] = [];
  let before: string | undefined;
  for (let pages = 0; finished.length <= wanted && pages < wanted / PAGE + 2; pages++) {
    const page = await listTasks({ target_id: id, limit: String(PAGE), ...(before && { before }) });
    finished.push(...page.filter((task) => task.ended_at && task.kind !== "result"));
    before = page[PAGE - 1]?.id;
    if (!before) break;
  }
  return finished;
}

export function Finished({ id }: { id: string }): ReactNode {
  const wanted = useRef(PAGE / 2);
  const read = useRead(id, () => readFinished(id, wanted.current), changesTasksOf(id));
  function readMore(count: number): void {
    wanted.current = count;
    void read.reload();
  }
  return (
    <Section title="Finished">
      <Loaded read={read} what="the finished tasks">
        {(tasks) =>
          tasks.length > 0 ? (
            <TaskLines lines={tasks.map(lineOf)} onMore={readMore} />
          ) : (
            <NothingYet>No task has ended lately.</NothingYet>
          )
        }
      </Loaded>
    </Section>
  );
}
