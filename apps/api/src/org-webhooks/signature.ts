import { createHmac, randomBytes } from "node:crypto";

// The symmetric scheme of https://www.standardwebhooks.com, version 1.0.0.

const PREFIX = "whsec_";

export const newSigningSecret = (): string => PREFIX + randomBytes(32).toString("base64");

/** The headers of one try, with a signature for each secret. */
export function signedHeaders(id: string, body: string, secrets: readonly string[]): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const sign = (secret: string): string =>
    createHmac("sha256", Buffer.from(secret.slice(PREFIX.length), "base64"))
      .update(`${id}.${timestamp}.${body}`)
      .digest("base64");
  return {
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": secrets.map((secret) => `v1,${sign(secret)}`).join(" "),
  };
}
