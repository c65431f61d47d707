import type { Workspace } from "@flotilla/protocol";
import { isAlive } from "../fleet/status.ts";
import { plural } from "../ui/plural.ts";

/** A card's third row. */
export function taskLine(workspace: Workspace): { text: string; colour: string; since?: string | null } {
  const { status, current_task, last_sample_error, active_tasks } = workspace;
  if ((status === "degraded" || status === "failed") && last_sample_error) {
    return { text: last_sample_error, colour: status === "failed" ? "text-bad" : "text-warn" };
  }
  if (!isAlive(workspace)) return { text: current_task ? `Last: ${current_task}` : "No task", colour: "text-muted" };
  if (current_task) return { text: current_task, colour: "text-ink", since: workspace.current_task_since };
  if (active_tasks > 0) return { text: plural(active_tasks, "active task"), colour: "text-ink" };
  return { text: "Idle", colour: "text-muted" };
}

export const subtitleOf = ({ role, runtime }: Workspace): string => [role, runtime].filter(Boolean).join(" · ");
