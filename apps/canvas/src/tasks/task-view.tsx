import type { EventFrame, TaskDetail } from "@flotilla/protocol";
import { ArrowLeft, Ban, RotateCw } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { partsOf, sectionsIn } from "../chat/answer.ts";
import { Enclosures } from "../chat/chat-bubble.tsx";
import { contentOf, isEmpty } from "../chat/content.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useRead } from "../live/use-read.ts";
import { Markdown } from "../markdown/markdown.tsx";
import { useCanAdmin } from "../session/session-store.ts";
import { clockTime } from "../time/format.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Facts } from "../ui/facts.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Section } from "../ui/section.tsx";
import { useAction } from "../ui/use-action.ts";
import { type Chain, readChain, span, timingOf } from "./chain.ts";
import { ChainTree } from "./chain-tree.tsx";
import { showTask } from "./open-task.ts";
import { cancelTask, listTasks, readTask, retryTask } from "./task-requests.ts";
import { agentName, StateLabel, senderName } from "./task-state.tsx";

function Standing({ task, onChange }: { task: TaskDetail; onChange: () => Promise<void> }): ReactNode {
  const needsServer = useNeedsServer();
  const open = task.ended_at === null;
  const canAct = useCanAdmin() && task.state !== "completed";
  const cancel = useAction(() => cancelTask(task.id).then(onChange));
  const retry = useAction(() => retryTask(task.id).then(({ id }) => showTask(id)));
  const action = open ? cancel : retry;
  return (
    <>
      <div className="flex min-h-7 items-center justify-between gap-3">
        <StateLabel state={task.state} />
        {canAct && (
          <Button size="small" icon={open ? Ban : RotateCw} onClick={action.submit} {...needsServer}>
            {open ? "Cancel task" : "Retry"}
          </Button>
        )}
      </div>
      {action.error && <Callout tone="bad">{action.error}</Callout>}
      {task.error && task.state !== "canceled" && <Callout tone={open ? "warn" : "bad"}>{task.error}</Callout>}
    </>
  );
}

function Details({
  task,
  chain,
  onChange,
}: {
  task: TaskDetail;
  chain: Chain;
  onChange: () => Promise<void>;
}): ReactNode {
  const { waitedMs, ranMs } = timingOf(task, Date.now());
  const asked = contentOf([partsOf(task.history[0])], task.target_id);
  // The closing message of a task with an error is that error, which is shown already.
  const result = { artifacts: task.artifacts, status: task.error ? { state: task.state } : task.status };
  const answer = contentOf(sectionsIn({ result }), task.target_id);
  const unexplained = answer.text === task.error ? { ...answer, text: "" } : answer;
  return (
    <>
      <div className="flex flex-col gap-2">
        <Standing key={task.id} task={task} onChange={onChange} />
        <Facts
          facts={{
            From: senderName(task),
            To: agentName(task.target_id),
            Sent: clockTime(task.created_at, true),
            Waited: (task.started_at ?? task.ended_at) && span(waitedMs),
            Ran: task.started_at && task.ended_at && span(ranMs),
            Tries: task.attempt > 1 && task.attempt,
            Id: (
              <span className="-my-1 flex items-center gap-1">
                <code className="truncate text-xs">{task.id}</code>
                <CopyButton label="Copy task id" text={task.id} />
              </span>
            ),
          }}
        />
      </div>
      {chain.tasks.length > 1 && (
        <Section title="Delegation chain">
          <ChainTree chain={chain} currentId={task.id} />
        </Section>
      )}
      <Section title="Message">
        {asked.text && <p className="wrap-anywhere whitespace-pre-wrap text-soft">{asked.text}</p>}
        <Enclosures {...asked} />
      </Section>
      {!isEmpty(unexplained) && (
        <Section title="Answer">
          <Markdown text={unexplained.text} />
          <Enclosures {...unexplained} />
        </Section>
      )}
    </>
  );
}

export function TaskView({ taskId }: { taskId: string }): ReactNode {
  const back = useRef<HTMLButtonElement>(null);
  async function load(): Promise<{ task: TaskDetail; chain: Chain }> {
    const task = await readTask(taskId);
    return { task, chain: await readChain(task, (id) => listTasks({ parent_task_id: id, limit: "100" })) };
  }
  // A frame does not name a task's parent, so any task that an agent of the chain sends may be a new child.
  function outdates({ event, payload }: EventFrame): boolean {
    if (event !== "TASK_STATE") return false;
    const tasks = read.data?.chain.tasks;
    return !tasks || tasks.some(({ id, target_id }) => id === payload.task_id || target_id === payload.source_id);
  }
  // One reader for all tasks, so that the tree and the focus in it stay while another of its tasks loads.
  const read = useRead("task", load, outdates);
  const { reload } = read;
  const shownId = read.data?.task.id;
  useEffect(() => {
    if (shownId && shownId !== taskId) void reload();
  }, [taskId, shownId, reload]);
  useEffect(() => back.current?.focus(), []);

  return (
    <>
      <Button
        ref={back}
        variant="quiet"
        size="small"
        icon={ArrowLeft}
        className="-mt-1 -mb-4 -ml-2.5 self-start"
        onClick={() => showTask(null)}
      >
        All tasks
      </Button>
      <Loaded read={read} what="the task">
        {(data) => <Details {...data} onChange={reload} />}
      </Loaded>
    </>
  );
}
