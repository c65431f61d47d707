import { type ReactNode, useSyncExternalStore } from "react";

const listeners = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;
let now = Date.now();

function tick(): void {
  now = Date.now();
  for (const listener of listeners) listener();
}

/** One timer serves every label on the page. */
function subscribe(listener: () => void): () => void {
  if (listeners.size === 0) {
    now = Date.now();
    timer = setInterval(tick, 1000);
  }
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) clearInterval(timer);
  };
}

/** A time that keeps itself current, and renders again only when its text changes. */
export function RelativeTime(props: { time: string; format: (time: string, now: number) => string }): ReactNode {
  const text = useSyncExternalStore(subscribe, () => props.format(props.time, now));
  return <time dateTime={props.time}>{text}</time>;
}
