import type { ReactNode } from "react";

/** Tasks that ended lately: those sent to one agent, or without an id, the whole fleet's. */
export function ThroughputChart(_props: { workspaceId?: string }): ReactNode {
  return null;
}
