/** What `work` gives, or nothing if that takes longer. The work goes on. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    // After a stall of the event loop timers run first, so an answer that has already arrived gets one more turn.
    const timer = setTimeout(() => setImmediate(resolve, undefined), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
