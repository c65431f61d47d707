import type { Fleet, FleetApplied } from "@flotilla/protocol";
import type { HttpClient } from "../http/client.ts";

export interface ApplyOptions {
  /** Give the changes, and make none. */
  dryRun?: boolean;
  /** Also remove what this fleet once had, and has no longer. */
  prune?: boolean;
  /** Go on although secrets of `required_env` are missing. */
  force?: boolean;
}

const TIMEOUT_SECS = 300;

/**
 * An org's workspaces and schedules as one document: `org.yaml` as JSON.
 * @example await admin.fleet.apply({ name: "Desk", workspaces: [{ name: "Scout", external: true }] });
 */
export class Fleets {
  readonly #http: HttpClient;

  constructor(http: HttpClient) {
    this.#http = http;
  }

  /** Makes the org match the fleet, wholly or not at all. */
  apply(fleet: Fleet, { dryRun, prune, force }: ApplyOptions = {}): Promise<FleetApplied> {
    // A second try would be harmless, but its answer would hide what the first one changed.
    return this.#http.request("POST", "/org/apply", {
      body: { fleet, dry_run: dryRun, prune, force },
      idempotent: dryRun === true,
      timeoutSecs: TIMEOUT_SECS,
    });
  }

  /** The org as it is now, without its secrets. */
  export(): Promise<Fleet> {
    return this.#http.request("GET", "/org/export", { timeoutSecs: TIMEOUT_SECS });
  }
}
