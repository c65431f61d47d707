import { type ReactNode, useEffect, useState } from "react";
import { useFleet } from "../fleet/fleet-store.ts";
import { onStream } from "./live-store.ts";
import { isFailing, type News, newsIn, tellNews } from "./news.ts";

const GATHER_MS = 2000;

/** Tells a screen reader of failures and approvals, a batch at a time. */
export function Announcer(): ReactNode {
  const [told, setTold] = useState({ turn: 0, text: "" });

  useEffect(() => {
    const failingNow = (): Set<string> =>
      new Set([...useFleet.getState().workspaces.values()].filter(isFailing).map(({ id }) => id));
    let failing = failingNow();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const gathered: News[] = [];

    function tell(): void {
      timer = undefined;
      const text = tellNews(
        gathered.splice(0),
        (id) => useFleet.getState().workspaces.get(id)?.name ?? "a removed agent",
      );
      setTold(({ turn }) => ({ turn: turn + 1, text }));
    }
    const stop = onStream((frames, missed) => {
      if (missed) failing = failingNow();
      for (const frame of frames) {
        const news = newsIn(frame, (id) => failing.has(id));
        if (news) gathered.push(news);
        if (frame.event === "WORKSPACE_UPDATED")
          failing[isFailing(frame.payload) ? "add" : "delete"](frame.workspace_id);
      }
      if (gathered.length > 0) timer ??= setTimeout(tell, GATHER_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);

  return (
    <section aria-label="Announcements" aria-live="polite" className="sr-only top-0">
      {/* A new element, so that the same words are spoken again. */}
      <p key={told.turn}>{told.text}</p>
    </section>
  );
}
