import { setTimeout as sleep } from "node:timers/promises";
import { type Agent, ApiError } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";

const INTERVAL_MS = 30_000;
// Changes that come faster than this share a heartbeat.
const SHORTEST_MS = 250;
const REFUSALS_TO_REPORT = 3;

export const isRefusal = (error: unknown): boolean =>
  error instanceof ApiError && (error.status === 401 || error.status === 403);

/** Keeps one workspace online, and shows how many tasks it holds. */
export class Heartbeat {
  #activeTasks = 0;
  #woken = new AbortController();

  constructor(
    private readonly agent: Agent,
    private readonly warn: (text: string) => void,
    private readonly onRevoked: () => void,
  ) {}

  setActiveTasks(count: number): void {
    if (count !== this.#activeTasks) this.beatSoon();
    this.#activeTasks = count;
  }

  beatSoon(): void {
    this.#woken.abort();
  }

  async run(signal: AbortSignal): Promise<void> {
    signal.addEventListener("abort", () => this.beatSoon());
    let shownTasks = 0;
    for (let refusals = 0; !signal.aborted; ) {
      this.#woken = new AbortController();
      const active_tasks = this.#activeTasks;
      shownTasks = Math.max(shownTasks, active_tasks);
      try {
        await this.agent.heartbeat(
          { active_tasks, uptime_seconds: Math.floor(process.uptime()) },
          { signal, retrySecs: 0 },
        );
        shownTasks = active_tasks;
        refusals = 0;
      } catch (error) {
        refusals = isRefusal(error) ? refusals + 1 : 0;
        if (refusals === REFUSALS_TO_REPORT) this.onRevoked();
        else if (refusals === 0 && !signal.aborted) this.warn(`${messageOf(error)}. Trying again`);
        if (refusals > 0 && refusals < REFUSALS_TO_REPORT) this.beatSoon();
      }
      await sleep(SHORTEST_MS, undefined, { signal }).catch(() => {});
      await sleep(INTERVAL_MS - SHORTEST_MS, undefined, { signal: this.#woken.signal }).catch(() => {});
    }
    // Or the canvas would show it working until it goes offline.
    if (shownTasks > 0)
      await this.agent.heartbeat({}, { retrySecs: 0, signal: AbortSignal.timeout(2000) }).catch(() => {});
  }
}
