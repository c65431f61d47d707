import { createPrivateKey, createPublicKey, hash, type KeyObject, sign } from "node:crypto";
import type { Keyring } from "../secrets/keyring.ts";

const LIFETIME_SECS = 120;
// The fixed start of a PKCS #8 document that holds a 32-byte Ed25519 seed (RFC 8410).
const ED25519_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

const jwtPart = (value: object): string => Buffer.from(JSON.stringify(value)).toString("base64url");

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
  readonly #key: KeyObject;
  readonly #jwtHeader: string;

  constructor(
    keyring: Keyring,
    private readonly issuer: string,
  ) {
    const fromSeed = ({ kid, key }: { kid: string; key: Uint8Array }) => ({
      kid,
      key: createPrivateKey({ key: Buffer.concat([ED25519_PREFIX, key]), format: "der", type: "pkcs8" }),
    });
    const current = fromSeed(keyring.current("signing"));
    this.#key = current.key;
    this.#jwtHeader = jwtPart({ alg: "EdDSA", kid: current.kid, typ: "JWT" });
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

  /** The JWT is put together here: jose signs through WebCrypto, which doubles the cost. */
  headers({ audience, caller, orgId, taskId, body }: SignedFacts): Record<string, string> {
    const iat = Math.floor(Date.now() / 1000);
    const signed = `${this.#jwtHeader}.${jwtPart({
      org_id: orgId,
      task_id: taskId,
      body_sha256: hash("sha256", body),
      iss: this.issuer,
      sub: caller,
      aud: audience,
      iat,
      exp: iat + LIFETIME_SECS,
    })}`;
    const signature = sign(null, Buffer.from(signed), this.#key).toString("base64url");
    return { "x-flotilla-signature": `${signed}.${signature}`, "x-flotilla-task-id": taskId };
  }
}
