import { timingSafeEqual } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { createBatcher, type Database, orgs, type Submit } from "@flotilla/db";
import { eq } from "drizzle-orm";
import type { Doorbell } from "../events/doorbell.ts";
import { Hearing } from "../events/hearing.ts";
import { lookUpTokens, type TokenRow } from "./look-up-tokens.ts";
import { hashToken, type Principal } from "./principal.ts";

// Bounds how long a replica that missed the doorbell honours a revoked token.
const TRUST_MS = 750;
// All is forgotten this often, so that each token's `last_used_at` moves on.
const MEMORY_MS = 120_000;
// Room for the agents of a full org.
const MOST_REMEMBERED = 120_000;
const LOCKED_RETRY_MS = 50;

interface Remembered {
  askedAt: number;
  /** A promise, so that concurrent requests share one lookup. */
  answer: Promise<unknown>;
  exists: boolean;
}

const principalOf = (hash: string, row: TokenRow): Principal => ({
  role: row.scope,
  orgId: row.org_id,
  via: "token",
  hash,
  token: { id: row.id, prefix: row.prefix, name: row.name },
  workspaceId: row.workspace_id,
  workspaceIds: row.workspace_ids ?? [],
  expiresAt: row.expires_at,
  removed: row.removed,
});

/**
 * Turns the hash of a token into its principal. The database rings whenever a token changes, so a lookup stays true for
 * as long as this replica can prove that it has missed no bell.
 */
export class Credentials {
  readonly operator: Principal;
  readonly #operatorHash: Buffer;
  readonly #lookUp: Submit<string, TokenRow | null | "locked">;
  readonly #hearing: Hearing;
  /** Keyed by token hash, or by org id for the operator's orgs. */
  readonly #remembered = new Map<string, Remembered>();
  #forgotAt = performance.now();

  constructor(
    private readonly db: Database,
    doorbell: Doorbell,
    adminToken: string,
    defaultOrgId: string,
  ) {
    this.operator = {
      role: "operator",
      orgId: defaultOrgId,
      via: "token",
      hash: hashToken(adminToken),
      token: null,
      workspaceId: null,
      workspaceIds: [],
      expiresAt: null,
      removed: false,
    };
    this.#operatorHash = Buffer.from(this.operator.hash);
    this.#lookUp = createBatcher((hashes) => db.call(lookUpTokens, hashes));
    this.#hearing = new Hearing(db, doorbell);
    doorbell.onGap(() => this.forget());
  }

  async find(hash: string): Promise<Principal | null> {
    if (timingSafeEqual(Buffer.from(hash), this.#operatorHash)) return this.operator;
    const found = await this.#remember(hash, this.#load);
    return found && (found.expiresAt === null || found.expiresAt > Date.now()) ? found : null;
  }

  orgExists(orgId: string): Promise<boolean> {
    return this.#remember(orgId, () =>
      this.db.inOrg(orgId, async (tx) => (await tx.$count(orgs, eq(orgs.id, orgId))) > 0),
    );
  }

  /** Drops what is remembered, lookups in flight included. */
  forget(): void {
    this.#remembered.clear();
    this.#forgotAt = performance.now();
  }

  readonly #load = async (hash: string): Promise<Principal | null> => {
    for (;;) {
      const row = await this.#lookUp(hash);
      if (row !== "locked") return row && principalOf(hash, row);
      await sleep(LOCKED_RETRY_MS);
    }
  };

  #remember<T>(key: string, load: (key: string) => Promise<T>): Promise<T> {
    const now = performance.now();
    if (now - this.#forgotAt > MEMORY_MS || this.#remembered.size > MOST_REMEMBERED) this.forget();
    const known = this.#remembered.get(key);
    if (known && this.#stillTrue(known, now)) return known.answer as Promise<T>;

    const answer = load(key);
    const asked = { askedAt: now, answer, exists: false };
    this.#remembered.set(key, asked);
    answer.then(
      (value) => {
        asked.exists = Boolean(value);
      },
      () => this.#remembered.delete(key),
    );
    return answer;
  }

  /** No bell says that something has come to exist, so a "no" is believed only briefly. */
  #stillTrue({ askedAt, exists }: Remembered, now: number): boolean {
    // The proof is asked for ahead of need, so that it is there in time.
    const proven = exists && now - askedAt > TRUST_MS / 2 ? this.#hearing.provenUntil(now) : askedAt;
    return now - Math.max(askedAt, proven) < TRUST_MS;
  }
}
