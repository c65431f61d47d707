/** How many tasks run at once. One that waits on another agent gives up its place, or a call back to us would deadlock. */
export class Slots {
  #used = 0;
  #wake: (() => void) | undefined;

  constructor(private readonly total: number) {}

  get free(): number {
    return Math.max(this.total - this.#used, 0);
  }

  /** Resolves when a place may have come free. */
  changed(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  /** Takes a place for one task. */
  take(): { release(): void; whileWaiting<T>(wait: () => Promise<T>): Promise<T> } {
    let waits = 0;
    let released = false;
    let held = false;
    const settle = (): void => {
      const holds = !released && waits === 0;
      this.#used += Number(holds) - Number(held);
      held = holds;
      this.#wake?.();
    };
    settle();
    return {
      release() {
        released = true;
        settle();
      },
      async whileWaiting(wait) {
        waits++;
        settle();
        try {
          return await wait();
        } finally {
          waits--;
          settle();
        }
      },
    };
  }
}
