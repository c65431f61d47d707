import type { EventFrame } from "@flotilla/protocol";
import { plural } from "../ui/plural.ts";

const MOST_NAMED = 3;

export interface News {
  kind: "approval" | "agent" | "task";
  workspaceId: string;
}

/** What in a frame is worth interrupting someone for. `wasFailing` tells a new failure from one already told. */
export function newsIn(frame: EventFrame, wasFailing: (id: string) => boolean): News | null {
  const workspaceId = frame.workspace_id;
  switch (frame.event) {
    case "APPROVAL_REQUESTED":
      return { kind: "approval", workspaceId };
    case "TASK_STATE":
      return frame.payload.state === "failed" ? { kind: "task", workspaceId: frame.payload.target_id } : null;
    case "WORKSPACE_UPDATED":
      return isFailing(frame.payload) && !wasFailing(workspaceId) ? { kind: "agent", workspaceId } : null;
    default:
      return null;
  }
}

export const isFailing = ({ status }: { status: string }): boolean => status === "failed" || status === "degraded";

export function tellNews(news: readonly News[], nameOf: (id: string) => string): string {
  function sentence(kind: News["kind"], say: (who: string, count: number) => string): string | false {
    const items = news.filter((item) => item.kind === kind);
    const ids = [...new Set(items.map(({ workspaceId }) => workspaceId))];
    const who =
      ids.length > MOST_NAMED ? plural(ids.length, "agent") : new Intl.ListFormat("en").format(ids.map(nameOf));
    return items.length > 0 && say(who, items.length);
  }
  return [
    sentence("approval", (who) => `Approval asked by ${who}.`),
    sentence("agent", (who) => `Trouble reported by ${who}.`),
    sentence("task", (who, count) => `${plural(count, "task")} failed at ${who}.`),
  ]
    .filter(Boolean)
    .join(" ");
}
