import { createHash, createPrivateKey, createPublicKey, type KeyObject } from "node:crypto";
import { SignJWT } from "jose";
import type { Keyring } from "../secrets/keyring.ts";

const LIFETIME_SECS = 120;
// The fixed start of a PKCS #8 document that holds a 32-byte Ed25519 seed (RFC 8410).
const ED25519_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

export interface SignedFacts {
  /** Who it is for: a workspace's id, or a webhook's URL. */
  audience: string;
  caller: string;
  orgId: string;
  taskId: string;
  body: string;
}

/** Lets an agent or webhook check that a request is ours. Keys follow from the operator's, so all replicas agree. */
export class Signer {
  readonly publicKeys: { keys: Record<string, unknown>[] };
  readonly #current: { kid: string; key: KeyObject };

  constructor(
    keyring: Keyring,
    private readonly issuer: string,
  ) {
    const fromSeed = ({ kid, key }: { kid: string; key: Uint8Array }) => ({
      kid,
      key: createPrivateKey({ key: Buffer.concat([ED25519_PREFIX, key]), format: "der", type: "pkcs8" }),
    });
    this.#current = fromSeed(keyring.current("signing"));
    const keys = keyring.all("signing").map(fromSeed);
    this.publicKeys = {
      keys: keys.map(({ kid, key }) => ({
        ...createPublicKey(key).export({ format: "jwk" }),
        kid,
        alg: "EdDSA",
        use: "sig",
      })),
    };
  }

  async headers({ audience, caller, orgId, taskId, body }: SignedFacts): Promise<Record<string, string>> {
    const claims = { org_id: orgId, task_id: taskId, body_sha256: createHash("sha256").update(body).digest("hex") };
    const jwt = await new SignJWT(claims)
      .setProtectedHeader({ alg: "EdDSA", kid: this.#current.kid, typ: "JWT" })
      .setIssuer(this.issuer)
      .setSubject(caller)
      .setAudience(audience)
      .setIssuedAt()
      .setExpirationTime(`${LIFETIME_SECS}s`)
      .sign(this.#current.key);
    return { "x-flotilla-signature": jwt, "x-flotilla-task-id": taskId };
  }
}
