import { cutText, type Heartbeat } from "@flotilla/protocol";

const OUTCOMES_KEPT = 10;
const ERROR_CHARACTERS = 1000;
const OUTCOME_LIFE_MS = 5 * 60_000;

/** What the next heartbeat will say. */
export class Vitals {
  readonly #startedAt = Date.now();
  readonly #working = new Map<object, string>();
  #outcomes: { at: number; error?: string }[] = [];
  #wedged: { reason: string } | undefined;
  /** Called when the figures change, so that the canvas need not wait for the next heartbeat. */
  onChange: () => void = () => {};

  /** Gives a function to call when the task ends, with its outcome unless it was cut short. */
  begin(text: string): (outcome?: { error?: string }) => void {
    const key = {};
    const wedgedBefore = this.#wedged;
    this.#working.set(key, cutText(text.trimStart().split("\n", 1)[0] ?? "", 80));
    this.onChange();
    return (outcome) => {
      this.#working.delete(key);
      if (outcome) {
        const error = outcome.error && cutText(outcome.error, ERROR_CHARACTERS);
        this.#outcomes = [...this.#outcomes.slice(1 - OUTCOMES_KEPT), { at: Date.now(), error }];
        // Only a task that began after the report shows that the agent works again.
        if (error === undefined && this.#wedged === wedgedBefore) this.#wedged = undefined;
      }
      this.onChange();
    };
  }

  setWedged(reason: string | undefined): void {
    this.#wedged = reason === undefined ? undefined : { reason: cutText(reason, ERROR_CHARACTERS) };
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
      sample_error: this.#wedged?.reason ?? errors.at(-1) ?? "",
      runtime_state: this.#wedged === undefined ? "ok" : "wedged",
    };
  }
}
