import type { Doorbell } from "../events/doorbell.ts";
import type { Credentials } from "./credentials.ts";
import type { Principal } from "./principal.ts";

export type OnEnded = (reason: "revoked" | "removed") => void;

interface Watch {
  principal: Principal;
  onEnded: OnEnded;
}

const hasExpired = ({ expiresAt, sessionEndsAt }: Principal): boolean =>
  Math.min(expiresAt ?? Infinity, sessionEndsAt ?? Infinity) <= Date.now();

/** Ends the sockets, streams and waits whose credential has stopped being valid since they began. */
export class Revocations {
  readonly #watches = new Set<Watch>();
  /** Set while a revocation may have gone unnoticed. */
  #inDoubt = false;

  constructor(
    private readonly credentials: Credentials,
    private readonly doorbell: Doorbell,
  ) {
    doorbell.on("credentials", (bell) => void this.apply(bell.org));
    doorbell.onGap(() => {
      this.#inDoubt = true;
    });
  }

  /** Calls `onEnded` once if the credential ends. Returns a function that stops watching. */
  watch(principal: Principal, onEnded: OnEnded): () => void {
    const watch = { principal, onEnded };
    this.#watches.add(watch);
    // It may have ended between the request's authentication and now.
    void this.#recheck([watch]);
    return () => this.#watches.delete(watch);
  }

  /** Makes this replica act on an org's committed revocations now. */
  apply(orgId: string): Promise<void> {
    this.credentials.forget();
    return this.#recheck([...this.#watches].filter((watch) => watch.principal.orgId === orgId));
  }

  /** Catches what no doorbell announces: expiry, and revocations while the doorbell was down. */
  sweep(): Promise<void> {
    const all = this.#inDoubt || !this.doorbell.connected;
    if (all) this.credentials.forget();
    this.#inDoubt = false;
    return this.#recheck([...this.#watches].filter(({ principal }) => all || hasExpired(principal)));
  }

  async #recheck(watches: Watch[]): Promise<void> {
    await Promise.all(
      watches.map(async (watch) => {
        try {
          const reason = await this.#whyEnded(watch.principal);
          if (reason && this.#watches.delete(watch)) watch.onEnded(reason);
        } catch {
          // Nothing can be read or revoked while the database is away, so the next sweep is soon enough.
          this.#inDoubt = true;
        }
      }),
    );
  }

  async #whyEnded(principal: Principal): Promise<"revoked" | "removed" | undefined> {
    if (hasExpired(principal)) return "revoked";
    if (principal.role === "operator")
      return (await this.credentials.orgExists(principal.orgId)) ? undefined : "revoked";
    const current = await this.credentials.find(principal.hash);
    if (!current) return "revoked";
    return current.removed ? "removed" : undefined;
  }
}
