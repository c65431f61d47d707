import { createHmac, hash, timingSafeEqual } from "node:crypto";
import { randomToken } from "../auth/principal.ts";
import type { Keyring } from "../secrets/keyring.ts";

interface Place {
  orgId: string;
  id: string;
}

const placeOf = ({ orgId, id }: Place): string[] => [orgId, "inbound webhook", id];

export async function newSecret(keyring: Keyring, webhook: Place): Promise<{ secret: string; sealedSecret: string }> {
  const secret = randomToken();
  return { secret, sealedSecret: await keyring.seal(secret, placeOf(webhook)) };
}

export const openSecret = (keyring: Keyring, webhook: Place & { sealedSecret: string }): Promise<string | null> =>
  keyring.open(webhook.sealedSecret, placeOf(webhook));

/** Compares hashes, so that the time taken tells neither content nor length. */
export const isSame = (a: string, b: string): boolean =>
  timingSafeEqual(hash("sha256", a, "buffer"), hash("sha256", b, "buffer"));

/** Checks GitHub's `X-Hub-Signature-256`, which is over the bytes as they were sent. */
export const isSignedWith = (secret: string, body: Buffer, signature: string): boolean =>
  isSame(signature.toLowerCase(), `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`);
