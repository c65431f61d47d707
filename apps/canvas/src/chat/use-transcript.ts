import type { Task } from "@flotilla/protocol";
import { useEffect, useMemo } from "react";
import { useFeed } from "../activity/use-feed.ts";
import { useRead } from "../live/use-read.ts";
import { forgetLogged, useChat } from "./chat-store.ts";
import { readChatTasks } from "./send-message.ts";
import { type Bubble, transcriptOf } from "./transcript.ts";
import { useLiveTasks } from "./use-live-tasks.ts";

const TASKS_PER_STEP = 100;
const MOST_TASKS = 500;

interface Transcript extends Pick<ReturnType<typeof useFeed>, "feed" | "hasOlder" | "error"> {
  bubbles: Bubble[];
  tasks: readonly Task[];
  loaded: boolean;
  retry(): void;
}

/** An agent's chat, kept current. What was said comes from its log, and how each message stands from its tasks. */
export function useTranscript(id: string): Transcript {
  const { rows, hasOlder, error, feed } = useFeed(id, "type=a2a_receive&source=canvas");
  const outbox = useChat(id, "outbox");
  const limit = Math.min(MOST_TASKS, TASKS_PER_STEP * Math.ceil((rows?.length ?? 0) / TASKS_PER_STEP + 0.5));
  const read = useRead(
    id,
    () => readChatTasks(id, limit),
    (frame) => frame.event === "TASK_STATE" && frame.payload.target_id === id && frame.payload.kind === "canvas_user",
  );
  const { data: tasks, reload } = read;
  const live = useLiveTasks(id, tasks);
  const loaded = rows !== null && (tasks !== undefined || read.error !== null);

  useEffect(() => {
    if (limit > TASKS_PER_STEP) void reload();
  }, [limit, reload]);
  useEffect(() => {
    if (loaded) forgetLogged(id, rows);
  }, [id, rows, loaded]);

  const bubbles = useMemo(
    () => transcriptOf({ workspaceId: id, rows: loaded ? rows : [], tasks: tasks ?? [], live, outbox }),
    [id, loaded, rows, tasks, live, outbox],
  );
  const retry = (): void => void Promise.all([feed.refresh(), reload()]);
  return { bubbles, tasks: tasks ?? [], loaded, feed, hasOlder, error: error ?? read.error, retry };
}
