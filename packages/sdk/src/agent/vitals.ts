import { cutText, type Heartbeat } from "@flotilla/protocol";

const OUTCOMES_KEPT = 10;
const OUTCOME_LIFE_MS = 5 * 60_000;

/** What the next heartbeat will say. */
export class Vitals {
  readonly #startedAt = Date.now();
  readonly #working = new Map<object, string>();
  #outcomes: { at: number; error?: string }[] = [];
  #wedged: string | undefined;
  /** Called when the figures change, so that the canvas need not wait for the next heartbeat. */
  onChange: () => void = () => {};

  /** Gives a function to call when the task ends, with the error if it failed. */
  begin(text: string): (error?: string) => void {
    const key = {};
    this.#working.set(key, cutText(text.trimStart().split("\n", 1)[0] ?? "", 80));
    this.onChange();
    return (error) => {
      this.#working.delete(key);
      this.#outcomes = [...this.#outcomes.slice(1 - OUTCOMES_KEPT), { at: Date.now(), error }];
      if (error === undefined) this.#wedged = undefined;
      this.onChange();
    };
  }

  setWedged(reason: string | undefined): void {
    this.#wedged = reason;
    this.onChange();
  }

  figures(): Partial<Heartbeat> {
    const errors = this.#outcomes.flatMap(({ at, error }) =>
      error !== undefined && Date.now() - at < OUTCOME_LIFE_MS ? [error] : [],
    );
    return {
      active_tasks: this.#working.size,
      current_task: [...this.#working.values()].at(-1) ?? "",
      uptime_seconds: Math.floor((Date.now() - this.#startedAt) / 1000),
      // Out of a fixed ten, so that one failure in a quiet agent does not mark it degraded.
      error_rate: errors.length / OUTCOMES_KEPT,
      sample_error: this.#wedged ?? errors.at(-1) ?? "",
      runtime_state: this.#wedged === undefined ? "ok" : "wedged",
    };
  }
}
