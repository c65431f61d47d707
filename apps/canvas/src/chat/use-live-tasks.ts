import type { Task } from "@flotilla/protocol";
import { useEffect, useRef, useState, useSyncExternalStore } from "react";
import { useCanAdmin } from "../session/session-store.ts";
import { type Following, followTask } from "./follow-task.ts";
import type { LiveTask } from "./live-task.ts";

/** A browser has six connections to a host for all its tabs. So a page streams little, and nothing while hidden. */
const MOST_STREAMED = 2;
const MOST_FOLLOWED = 6;
const MOST_READ = 30;

function onVisibility(listener: () => void): () => void {
  document.addEventListener("visibilitychange", listener);
  return () => document.removeEventListener("visibilitychange", listener);
}

/** A waiting push has no row yet, and what a task streamed before it was cut short never gets one. */
const holdsMoreThanLog = (task: Task): boolean =>
  task.ended_at
    ? task.error_code !== null && task.started_at !== null
    : task.state === "submitted" && (task.delivery_mode === "push" || task.attempt > 0);

/** The content of those of an agent's tasks, newest first, that its log does not show in full. */
export function useLiveTasks(agentId: string, tasks: readonly Task[] | undefined): ReadonlyMap<string, LiveTask> {
  const [live, setLive] = useState<ReadonlyMap<string, LiveTask>>(new Map());
  const followed = useRef(new Map<string, AbortController>()).current;
  const visible = useSyncExternalStore(onVisibility, () => !document.hidden);
  // The door that streams is closed to viewers.
  const streams = useCanAdmin() ? MOST_STREAMED : 0;

  useEffect(() => {
    const working = tasks?.filter(({ state }) => state === "working") ?? [];
    const wanted = new Map(
      [...working, ...(tasks?.filter(holdsMoreThanLog) ?? [])].slice(0, MOST_READ).map((task, place) => {
        const follows = visible && place < Math.min(working.length, MOST_FOLLOWED);
        const mode: Following["mode"] = !follows ? "once" : place < streams ? "stream" : "poll";
        return [[task.id, task.state, task.attempt, task.started_at, mode].join(), { taskId: task.id, mode }];
      }),
    );
    for (const [key, controller] of followed) {
      if (wanted.has(key)) continue;
      controller.abort();
      followed.delete(key);
    }
    for (const [key, { taskId, mode }] of wanted) {
      if (followed.has(key)) continue;
      const controller = new AbortController();
      followed.set(key, controller);
      const onChange = (task: LiveTask): void => setLive((all) => new Map(all).set(taskId, task));
      void followTask({ agentId, taskId, mode, signal: controller.signal, onChange });
    }
  }, [agentId, tasks, visible, streams, followed]);

  useEffect(
    () => () => {
      for (const controller of followed.values()) controller.abort();
      followed.clear();
    },
    [followed],
  );
  return live;
}
