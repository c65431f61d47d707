import type { TaskState, TaskStats } from "@flotilla/protocol";
import { useEffect } from "react";
import { request } from "../api/request.ts";
import { onStream, useLive } from "../live/live-store.ts";
import { type Read, useRead } from "../live/use-read.ts";
import type { Span } from "./figures.ts";

const ENDED: readonly TaskState[] = ["completed", "failed", "rejected", "canceled"];
/** However busy the fleet, a chart asks no more often than this. */
const AFTER_CHANGE_MS = 3000;
const WHEN_QUIET_MS = 60_000;

export function useTaskStats(span: Span, workspaceId?: string): Read<TaskStats> {
  const path = `/tasks/stats?${new URLSearchParams({ window: span, ...(workspaceId && { workspace_id: workspaceId }) })}`;
  const read = useRead(path, () => request<TaskStats>("GET", path));
  const { reload } = read;

  useEffect(() => {
    let soon: ReturnType<typeof setTimeout> | undefined;
    function refresh(): void {
      soon = undefined;
      if (!document.hidden && useLive.getState().phase === "live") void reload();
    }
    const stop = onStream((frames) => {
      const ended = frames.some(
        ({ event, payload }) =>
          event === "TASK_STATE" &&
          ENDED.includes(payload.state) &&
          (!workspaceId || payload.target_id === workspaceId),
      );
      if (ended) soon ??= setTimeout(refresh, AFTER_CHANGE_MS);
    });
    const timer = setInterval(refresh, WHEN_QUIET_MS);
    document.addEventListener("visibilitychange", refresh);
    return () => {
      stop();
      clearTimeout(soon);
      clearInterval(timer);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, [reload, workspaceId]);
  return read;
}
