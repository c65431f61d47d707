import { LRUCache } from "lru-cache";
import { AppError } from "../errors.ts";

const WINDOW_MS = 60_000;

/**
 * An agent's heartbeats, inbox reads and replies are counted apart from its other calls, and throttled with 503:
 * some clients end those loops for good on any 4xx.
 */
export type Lane = "general" | "agent";

export type SetHeader = (name: string, value: string) => void;

const newWindows = (): LRUCache<string, { used: number; endsAt: number }> =>
  new LRUCache({ maxSize: 250_000, sizeCalculation: () => 1 });

/** Requests a minute, counted by each replica for itself. */
export class RateLimiter {
  readonly #windows = { general: newWindows(), agent: newWindows() };

  constructor(private readonly perMinute: number) {}

  /** Counts one request, and refuses it when it is over the limit. */
  charge(key: string, lane: Lane, setHeader: SetHeader): void {
    if (this.perMinute === 0) return;
    const now = Date.now();
    let window = this.#windows[lane].get(key);
    if (!window || window.endsAt <= now) {
      window = { used: 0, endsAt: now + WINDOW_MS };
      this.#windows[lane].set(key, window);
    }
    const secsLeft = Math.ceil((window.endsAt - now) / 1000);
    window.used++;
    setHeader("X-RateLimit-Limit", String(this.perMinute));
    setHeader("X-RateLimit-Remaining", String(Math.max(this.perMinute - window.used, 0)));
    setHeader("X-RateLimit-Reset", String(secsLeft));
    if (window.used <= this.perMinute) return;
    throw new AppError(lane === "agent" ? "throttled" : "rate_limited", "rate limit exceeded", {
      extra: { retry_after: secsLeft },
      retryAfterSecs: secsLeft,
    });
  }
}
