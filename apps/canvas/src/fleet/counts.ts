import type { Workspace } from "@flotilla/protocol";
import { isAlive, needsAttention, statusOf } from "./status.ts";

export type Counts = Record<
  "total" | "attention" | "working" | "online" | "offline" | "waiting" | "paused" | "failed" | "queued",
  number
>;

/** `online` takes in the working and the degraded, and `waiting` those that are starting. */
export function countAgents(workspaces: readonly Workspace[]): Counts {
  const count = (test: (workspace: Workspace) => boolean): number => workspaces.filter(test).length;
  return {
    total: workspaces.length,
    attention: count(needsAttention),
    working: count((workspace) => statusOf(workspace) === "working"),
    online: count(isAlive),
    offline: count(({ status }) => status === "offline"),
    waiting: count(({ status }) => status === "awaiting_agent" || status === "provisioning"),
    paused: count(({ status }) => status === "paused"),
    failed: count(({ status }) => status === "failed"),
    queued: workspaces.reduce((sum, workspace) => sum + workspace.queue_depth, 0),
  };
}
