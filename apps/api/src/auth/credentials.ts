import { timingSafeEqual } from "node:crypto";
import { createBatcher, type Database, orgs, type Submit } from "@flotilla/db";
import { eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { lookUpTokens, type TokenRow } from "./look-up-tokens.ts";
import { hashToken, type Principal } from "./principal.ts";

// Bounds how long a replica that missed the doorbell honours a revoked token.
const TRUST_MS = 750;

/** Turns the hash of a token into its principal. */
export class Credentials {
  readonly operator: Principal;
  readonly #operatorHash: Buffer;
  readonly #lookUp: Submit<string, TokenRow | null>;
  /** Keyed by token hash, or by org id for the operator's orgs. Holding promises makes concurrent requests share one. */
  readonly #recent = new LRUCache<string, Promise<unknown>>({ max: 20_000, ttl: TRUST_MS });

  constructor(
    private readonly db: Database,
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
  }

  async find(hash: string): Promise<Principal | null> {
    if (timingSafeEqual(Buffer.from(hash), this.#operatorHash)) return this.operator;
    const row = await this.#remember(hash, () => this.#lookUp(hash));
    if (!row || (row.expires_at !== null && row.expires_at <= Date.now())) return null;
    return {
      role: row.scope,
      orgId: row.org_id,
      via: "token",
      hash,
      token: { id: row.id, prefix: row.prefix, name: row.name },
      workspaceId: row.workspace_id,
      workspaceIds: row.workspace_ids ?? [],
      expiresAt: row.expires_at,
      removed: row.removed,
    };
  }

  orgExists(orgId: string): Promise<boolean> {
    return this.#remember(orgId, () =>
      this.db.inOrg(orgId, async (tx) => (await tx.$count(orgs, eq(orgs.id, orgId))) > 0),
    );
  }

  /** Drops what is remembered, lookups in flight included. */
  forget(): void {
    this.#recent.clear();
  }

  #remember<T>(key: string, load: () => Promise<T>): Promise<T> {
    const known = this.#recent.get(key);
    if (known) return known as Promise<T>;
    const loading = load();
    this.#recent.set(key, loading);
    loading.catch(() => this.#recent.delete(key));
    return loading;
  }
}
