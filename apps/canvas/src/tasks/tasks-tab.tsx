import type { Workspace } from "@flotilla/protocol";
import { type ReactNode, useEffect } from "react";
import { AgentApprovals } from "../approvals/agent-approvals.tsx";
import { TabPage } from "../panel/tab-page.tsx";
import { showTask, useOpenTask } from "./open-task.ts";
import { Delegations, Finished, Queue } from "./task-lists.tsx";
import { TaskView } from "./task-view.tsx";

export function TasksTab({ workspace }: { workspace: Workspace }): ReactNode {
  const { id } = workspace;
  const taskId = useOpenTask((open) => open.taskId);
  useEffect(() => () => showTask(null), []);
  return (
    <TabPage>
      {taskId ? (
        <TaskView taskId={taskId} />
      ) : (
        <>
          <AgentApprovals id={id} waiting={workspace.pending_approvals} />
          <Queue id={id} depth={workspace.queue_depth} />
          <Delegations id={id} />
          <Finished id={id} />
        </>
      )}
    </TabPage>
  );
}
