import type { Workspace } from "@flotilla/protocol";

export type Status = "waiting" | "starting" | "online" | "working" | "degraded" | "paused" | "offline" | "failed";

export const statusWords: Record<Status, string> = {
  waiting: "Waiting to connect",
  starting: "Starting",
  online: "Online",
  working: "Working",
  degraded: "Degraded",
  paused: "Paused",
  offline: "Offline",
  failed: "Failed",
};

export function statusOf(workspace: Workspace): Status {
  switch (workspace.status) {
    case "awaiting_agent":
      return "waiting";
    case "provisioning":
      return "starting";
    case "online":
      return workspace.active_tasks > 0 || workspace.current_task !== "" ? "working" : "online";
    case "removed":
      return "offline";
    default:
      return workspace.status;
  }
}

export const isRemote = (workspace: Workspace): boolean => workspace.runtime === "external";

/** Only the server decides this: the page's own clock or connection never marks an agent offline. */
export const isAlive = ({ status }: Workspace): boolean => status === "online" || status === "degraded";

/** Nobody is there to take a message. */
export const isAbsent = ({ status }: Workspace): boolean => status === "offline" || status === "awaiting_agent";

export const needsAttention = (workspace: Workspace): boolean =>
  workspace.pending_approvals > 0 ||
  workspace.status === "failed" ||
  workspace.status === "degraded" ||
  (isAbsent(workspace) && workspace.queue_depth > 0);

/** What a screen reader says for a card: `Scout, remote, working, 4 queued`. */
export function describeAgent(workspace: Workspace): string {
  return [
    workspace.name,
    isRemote(workspace) && "remote",
    statusWords[statusOf(workspace)].toLowerCase(),
    workspace.queue_depth > 0 && `${workspace.queue_depth} queued`,
  ]
    .filter(Boolean)
    .join(", ");
}
