import { create } from "zustand";
import { useFleet } from "../fleet/fleet-store.ts";
import { onStream, useLive } from "../live/live-store.ts";
import { type Pair, Traffic } from "./traffic.ts";

/** However busy the fleet, edges are drawn again at most this often. */
export const REDRAW_MS = 250;
const AGE_EVERY_MS = 2000;

interface Snapshot {
  pairs: readonly Pair[];
  /** One entry for each message since the last snapshot. */
  sent: readonly Pair[];
  now: number;
}

export const useTraffic = create<Snapshot>(() => ({ pairs: [], sent: [], now: 0 }));

const traffic = new Traffic();
let sent: Pair[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

function publishIn(delay: number): void {
  clearTimeout(timer);
  timer = setTimeout(publish, delay);
}

function publish(): void {
  // While disconnected the picture holds, since silence then says nothing about the agents.
  if (useLive.getState().phase !== "live") return;
  const now = performance.now();
  const pairs = traffic.recent(now);
  useTraffic.setState({ pairs, sent, now });
  sent = [];
  if (pairs.length > 0) publishIn(AGE_EVERY_MS);
}

// Traffic is noted in every view, so that the canvas opens on the last minute of it.
onStream((frames, missed) => {
  const now = performance.now();
  const changes = frames.flatMap((frame) => (frame.event === "TASK_STATE" ? [frame.payload] : []));
  if (missed) traffic.forgetQueues();
  for (const change of changes) {
    const pair = traffic.note(change, now);
    if (pair) sent.push(pair);
  }
  if (missed || changes.length > 0) publishIn(useTraffic.getState().now + REDRAW_MS - now);
});

useFleet.subscribe(({ loaded }) => {
  if (loaded) return;
  traffic.clear();
  sent = [];
  useTraffic.setState(useTraffic.getInitialState());
});
