import type { Progress, Reply } from "./inbox.ts";
import { type Run, whenAborted } from "./run.ts";
import { type Handler, type Incoming, Task } from "./task.ts";

/**
 * Runs the handler for one message, and gives its reply. Once `abort` fires, or the run gives up on its handlers, it
 * stops waiting and gives "aborted".
 */
export async function handleTask(
  run: Run,
  handler: Handler,
  incoming: Omit<Incoming, "signal">,
  delivery: { abort: AbortController; report(progress: Progress): Promise<void> },
): Promise<Reply | undefined | "aborted"> {
  const { abort, report } = delivery;
  const slot = run.slots.take();
  const isResult = incoming.kind === "result";
  const task = new Task(
    { ...incoming, signal: abort.signal },
    { member: run.member, report, whileWaiting: slot.whileWaiting },
  );
  const end = isResult ? undefined : run.vitals.begin(incoming.text);
  const [abandoned, forget] = whenAborted(run.abandoning);
  void abandoned.then(() => abort.abort(run.abandoning.reason));

  // A handler that ignores its signal keeps its place, so that such handlers cannot pile up.
  const handled = task.runWith(isResult ? (run.options.onResult ?? (() => {})) : handler).then((reply) => {
    slot.release();
    end?.(abort.signal.aborted ? undefined : { error: reply?.state === "failed" ? reply.text || "failed" : undefined });
    if (isResult && reply?.state === "failed") run.warn(`onResult failed: ${reply.text}`);
    return isResult ? undefined : reply;
  });
  const reply = await Promise.race([handled, whenAborted(abort.signal)[0]]);
  forget();
  return abort.signal.aborted ? "aborted" : reply;
}
