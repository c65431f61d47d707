import { Budget } from "./budget.ts";

/** Sockets and streams buffer this much anyway, so holding back a smaller answer would save nothing. */
export const SMALL_ANSWER_BYTES = 64 * 1024;

/** The memory for one push agent's answer, until its outcome is stored. */
export interface AnswerRoom {
  /** Resolves when the answer may be this large in all. */
  growTo(bytes: number): Promise<void>;
  release(): void;
}

/** Push agents' answers that are being read. One that is refused would be lost, so it waits in the network instead. */
export class Answers {
  readonly #budget = new Budget("pushedAnswerBytes", "agents' answers");
  /** By org, the one answer that may go on past the share. Without it, half-read answers would wait for one another. */
  readonly #overdrawing = new Map<string, AnswerRoom>();
  readonly #waiting = new Set<() => void>();

  open(orgId: string, signal: AbortSignal): AnswerRoom {
    let held = 0;
    const room: AnswerRoom = {
      growTo: async (bytes) => {
        if (bytes <= SMALL_ANSWER_BYTES || bytes <= held) return;
        while (!this.#budget.fits(orgId, bytes - held) && this.#overdrawing.get(orgId) !== room) {
          if (this.#overdrawing.has(orgId)) await this.#nextRelease(signal);
          else this.#overdrawing.set(orgId, room);
        }
        this.#budget.add(orgId, bytes - held);
        held = bytes;
      },
      release: () => {
        if (held === 0) return;
        this.#budget.release(orgId, held);
        if (this.#overdrawing.get(orgId) === room) this.#overdrawing.delete(orgId);
        for (const wake of this.#waiting) wake();
      },
    };
    return room;
  }

  async #nextRelease(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        this.#waiting.delete(wake);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      this.#waiting.add(wake);
      signal.addEventListener("abort", wake);
    });
    signal.throwIfAborted();
  }
}
