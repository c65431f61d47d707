import { endsTurn } from "../a2a/model.ts";
import type { Principal } from "../auth/principal.ts";
import type { Revocations } from "../auth/revocations.ts";
import type { Doorbell } from "../events/doorbell.ts";
import type { Http } from "../http/route.ts";

export type WaitEnd = "timeout" | "hung_up" | "revoked" | "stopping";

/** One parked request. It holds no database connection, and misses no bell that rings after it was opened. */
export class Wait {
  #ended: WaitEnd | undefined;
  #rung = false;
  #resume: (() => void) | undefined;
  readonly #cleanups: (() => void)[] = [];

  constructor(
    readonly awaits: "task" | "workspace",
    /** Nothing short of the end of its task's turn wakes it. */
    readonly skipsProgress = false,
  ) {}

  get ended(): WaitEnd | undefined {
    return this.#ended;
  }

  /** Resolves with true when there may be news, and with false once the wait has ended. */
  async next(): Promise<boolean> {
    if (!this.#rung && !this.#ended) {
      await new Promise<void>((resolve) => {
        this.#resume = resolve;
      });
    }
    this.#rung = false;
    return !this.#ended;
  }

  /** Resolves when `work` does, or when the wait ends. */
  async until(work: Promise<unknown>): Promise<void> {
    let done = false;
    void work.then(() => {
      done = true;
      this.ring();
    });
    while (!done && (await this.next()));
  }

  ring(): void {
    this.#rung = true;
    this.#resume?.();
  }

  end(why: WaitEnd): void {
    this.#ended ??= why;
    this.#resume?.();
  }

  onClose(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  close(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }
}

/** The requests on this replica that wait for a task to move, or for something to reach a workspace. */
export class Waits {
  /** By the id of a task or of a workspace. */
  readonly #parked = new Map<string, Set<Wait>>();
  readonly #stopped = new Set<Wait["awaits"]>();

  constructor(
    doorbell: Doorbell,
    private readonly revocations: Revocations,
  ) {
    doorbell.on("task", ({ id, workspace, state }) => {
      this.#ring(id, !endsTurn(state));
      // A new message, or one that has stopped holding up its context.
      if (state !== "working") this.#ring(workspace);
    });
    doorbell.on("progress", ({ id }) => this.#ring(id, true));
    // Among these are pause and resume.
    doorbell.on("event", ({ workspace }) => this.#ring(workspace));
    doorbell.onGap(() => {
      for (const key of this.#parked.keys()) this.#ring(key);
    });
  }

  /** Open it before the first look at the database, and close it when done. */
  open(
    awaits: Wait["awaits"],
    key: string,
    request: { principal: Principal; http?: Http; secs?: number; skipsProgress?: boolean },
  ): Wait {
    const wait = this.#park(key, new Wait(awaits, request.skipsProgress));
    wait.onClose(this.revocations.watch(request.principal, () => wait.end("revoked")));

    const outgoing = request.http?.env.outgoing;
    const hangUp = (): void => wait.end("hung_up");
    outgoing?.once("close", hangUp);
    wait.onClose(() => outgoing?.off("close", hangUp));
    if (outgoing?.destroyed) hangUp();

    if (request.secs !== undefined) {
      const timer = setTimeout(() => wait.end("timeout"), request.secs * 1000);
      wait.onClose(() => clearTimeout(timer));
    }
    if (this.#stopped.has(awaits)) wait.end("stopping");
    return wait;
  }

  /** A wait of the server's own for the end of a task's turn, which `signal` ends. */
  openUntil(taskId: string, signal: AbortSignal): Wait {
    const wait = this.#park(taskId, new Wait("task", true));
    const giveUp = (): void => wait.end("hung_up");
    signal.addEventListener("abort", giveUp);
    wait.onClose(() => signal.removeEventListener("abort", giveUp));
    if (signal.aborted) giveUp();
    if (this.#stopped.has("task")) wait.end("stopping");
    return wait;
  }

  /** A message to this workspace is about to be committed. An agent that waits here can lease it in the same commit. */
  expectMessage(workspaceId: string): void {
    this.#ring(workspaceId);
  }

  count(awaits: Wait["awaits"]): number {
    let count = 0;
    for (const waits of this.#parked.values()) for (const wait of waits) if (wait.awaits === awaits) count++;
    return count;
  }

  /** Ends the waits of one kind, now and from now on. Their tasks are stored, so clients can go on at another replica. */
  stop(awaits: Wait["awaits"]): void {
    this.#stopped.add(awaits);
    for (const waits of this.#parked.values())
      for (const wait of waits) if (wait.awaits === awaits) wait.end("stopping");
  }

  #park(key: string, wait: Wait): Wait {
    const others = this.#parked.get(key) ?? new Set();
    this.#parked.set(key, others.add(wait));
    wait.onClose(() => others.delete(wait) && others.size === 0 && this.#parked.delete(key));
    return wait;
  }

  #ring(key: string, isProgress = false): void {
    for (const wait of this.#parked.get(key) ?? []) if (!(isProgress && wait.skipsProgress)) wait.ring();
  }
}
