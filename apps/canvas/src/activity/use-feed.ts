import { useEffect, useMemo } from "react";
import { useStore } from "zustand";
import { request } from "../api/request.ts";
import { onStream } from "../live/live-store.ts";
import { Feed, type FeedState } from "./feed.ts";

const NEW_ROW_EVENTS: ReadonlySet<string> = new Set(["ACTIVITY_LOGGED", "AGENT_MESSAGE", "A2A_RESPONSE"]);

/** A workspace's activity rows that match `filter` (a query string), kept current. */
export function useFeed(workspaceId: string, filter = ""): FeedState & { feed: Feed } {
  const feed = useMemo(
    () =>
      new Feed((query) => {
        const search = new URLSearchParams([...new URLSearchParams(filter), ...Object.entries(query)]);
        return request("GET", `/workspaces/${workspaceId}/activity?${search}`, { exact: true });
      }),
    [workspaceId, filter],
  );

  useEffect(() => {
    void feed.refresh();
    return onStream((frames, missed) => {
      const grew = frames.some((frame) => frame.workspace_id === workspaceId && NEW_ROW_EVENTS.has(frame.event));
      if (grew || missed) void feed.refresh();
    });
  }, [feed, workspaceId]);

  return { ...useStore(feed.store), feed };
}
