const secondsSince = (time: string, now: number): number => Math.max(0, Math.floor((now - Date.parse(time)) / 1000));

/** `42s`, `3m 07s`, `2h 05m`, `3d`. */
export function elapsed(since: string, now: number): string {
  const seconds = secondsSince(since, now);
  const pad = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  if (seconds < 60) return `${seconds}s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)}m ${pad(seconds)}s`;
  if (seconds < 86_400) return `${Math.floor(seconds / 3600)}h ${pad(seconds / 60)}m`;
  return `${Math.floor(seconds / 86_400)}d`;
}

/** `just now`, `2 min ago`, `5 h ago`, `3 d ago`. */
export function ago(time: string, now: number): string {
  const seconds = secondsSince(time, now);
  if (seconds < 60) return "just now";
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ago`;
  if (seconds < 86_400) return `${Math.floor(seconds / 3600)} h ago`;
  return `${Math.floor(seconds / 86_400)} d ago`;
}

/** The time of day in the reader's locale, with the date unless it is today. */
export function clockTime(time: string | number, withSeconds = false): string {
  const date = new Date(time);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, {
    ...(!today && { month: "short", day: "numeric" }),
    hour: "numeric",
    minute: "2-digit",
    ...(withSeconds && { second: "2-digit" }),
  });
}

export const duration = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`);
