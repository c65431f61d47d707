import { useEffect } from "react";
import { useLive } from "./live-store.ts";

export const REREAD_MS = 5000;

/** Keeps current what no event tells of. It rests while the page is hidden or disconnected, or `everyMs` is null. */
export function useReread(reload: () => Promise<void>, everyMs: number | null = REREAD_MS): void {
  const isLive = useLive((state) => state.phase === "live");
  useEffect(() => {
    if (everyMs === null || !isLive) return;
    const reread = (): void => void (document.hidden || reload());
    const timer = setInterval(reread, everyMs);
    document.addEventListener("visibilitychange", reread);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", reread);
    };
  }, [reload, everyMs, isLive]);
}
