/** `Retry-After` is a number of seconds, or a date. */
export function secondsUntil(retryAfter: string): number | undefined {
  const secs = Number.isNaN(Number(retryAfter)) ? (Date.parse(retryAfter) - Date.now()) / 1000 : Number(retryAfter);
  return secs > 0 ? secs : undefined;
}
