import { UpstreamFailure } from "./upstream.ts";

/** Settles as `work` does, or rejects as soon as the signal fires. The work itself goes on. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason);
    if (signal.aborted) giveUp();
    signal.addEventListener("abort", giveUp, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** Runs `work` with a signal that fires after `secs`, or with `outer`, and then waits for it no longer. */
export async function withDeadline<T>(
  secs: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  outer?.throwIfAborted();
  const ended = new AbortController();
  const cancel = (): void => ended.abort(new UpstreamFailure("the call was canceled"));
  const timer = setTimeout(() => ended.abort(new UpstreamFailure(`it timed out after ${secs} s`)), secs * 1000);
  timer.unref();
  outer?.addEventListener("abort", cancel, { once: true });
  try {
    return await unlessAborted(work(ended.signal), ended.signal);
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener("abort", cancel);
  }
}
