import { createHash } from "node:crypto";
import { createRemoteJWKSet, errors, jwtVerify } from "jose";
import { FlotillaError } from "../errors.ts";

export class SignatureError extends FlotillaError {
  override readonly name = "SignatureError";
}

export interface VerifiedPush {
  taskId: string;
  /** `canvas`, `workspace:<id>` or `token:<id>`. */
  caller: string;
}

export type PushVerifier = (signature: string | undefined, body: Uint8Array | string) => Promise<VerifiedPush>;

/**
 * Checks that a request is from the platform, for this audience, and has the body that was signed.
 * @example await createPushVerifier(url, workspaceId)(request.headers["x-flotilla-signature"], rawBody);
 */
export function createPushVerifier(platformUrl: string, audience: string): PushVerifier {
  // Fetched again for a key that is not known, so a rotation needs no restart.
  const keys = createRemoteJWKSet(new URL(`${platformUrl.replace(/\/+$/, "")}/.well-known/jwks.json`), {
    cooldownDuration: 1000,
  });
  return async (signature, body) => {
    if (!signature) throw new SignatureError("X-Flotilla-Signature is missing");
    const { payload } = await jwtVerify(signature, keys, {
      audience,
      algorithms: ["EdDSA"],
      clockTolerance: 60,
      requiredClaims: ["exp"],
    }).catch((error: unknown) => {
      // Not being able to fetch the keys says nothing of the request.
      const aboutRequest =
        error instanceof errors.JOSEError && !["ERR_JWKS_TIMEOUT", "ERR_JOSE_GENERIC"].includes(error.code);
      throw aboutRequest ? new SignatureError(`X-Flotilla-Signature is not valid (${error.code})`) : error;
    });
    if (payload.body_sha256 !== createHash("sha256").update(body).digest("hex"))
      throw new SignatureError("the body is not the one that was signed");
    return { taskId: String(payload.task_id), caller: String(payload.sub) };
  };
}
