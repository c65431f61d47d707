import type { EventFrame } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { toast } from "../ui/toast.tsx";
import { openTask } from "./open-task.ts";

/** Whether a frame is about a task that a schedule, a webhook or a wake gave this agent. */
export const isTriggerOf = (agentId: string, { event, payload }: EventFrame): boolean =>
  event === "TASK_STATE" && payload.kind === "trigger" && payload.target_id === agentId;

export const toastTask = (text: string, agentId: string, taskId: string): void =>
  toast(text, { action: { label: "Show task", run: () => openTask(agentId, taskId) } });

export function TaskLink({ agentId, taskId }: { agentId: string; taskId: string }): ReactNode {
  return (
    <Button size="small" variant="quiet" onClick={() => openTask(agentId, taskId)}>
      Show task
    </Button>
  );
}
